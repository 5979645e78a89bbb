package dev.faultline.internal.read;

import dev.faultline.internal.words.WordTable;

/** What a word says of the quotation, name or list that stands beside it. */
enum Cue {
  /** Another error follows. */
  ERROR(
      "error errors err exception failed failure cause response body status detail details msg desc"
          + " said says returned responded stderr"),
  /** Another error follows, unless this is what was rejected: "invalid type: 'x'". */
  ERROR_PART("message code type reason description title"),
  /** What follows is the provider's own name for a limit. */
  LIMIT("metric limit quota"),
  /** What follows was named by the caller, whatever it looks like. */
  NAME("function tool model deployment name named called"),
  /** What follows was sent by the caller. */
  VALUE(
      "value values got received input prompt text content query string argument arguments args"
          + " parameter param property field key variant raw found given provided supplied sequence"
          + " word term phrase pattern url path file filename role schema enum option choice header"
          + " instance instruction instructions user for of near token column ids messages variable label"),
  /** The name after it needs no quotes. */
  MEMBER(
      "parameter param property field argument role value variant file schema option enum variable label"),
  /** The object after it is data, not an error. */
  DATA("value values input arguments args raw instance schema parameters properties"),
  /** What follows is being turned down. */
  REJECTING(
      "invalid unknown unsupported unrecognized unexpected undefined duplicate illegal bad such"
          + " expected missing"),
  /** With the next, it opens a list of what would do. */
  ALLOWED("supported allowed valid available possible accepted expected permitted known required"),
  PLURAL(
      "values models tools functions options types roles fields parameters keys names choices variants"),
  /** What is quoted before it is the subject of a complaint. */
  PREDICATE(
      "is was are were does doesn isn must should appears has not cannot can exceeds contains"
          + " matches already"),
  /** After "is", it shows that a bare name is the subject of a complaint. */
  COMPLAINT("not invalid missing already a an unknown reserved duplicated"),
  /** Stands between a cue and what it announces. */
  LINK("is was are were with saying as include"),
  /** The first step of a path into a request. */
  ROOT(
      "tools functions messages contents input properties body metadata parameters schema"
          + " arguments headers generatecontentrequest toolconfig defs"),
  /** A word of the APIs themselves. Rules need these, and none of them names a cause. */
  PROTOCOL(
      "max min tokens token completion output new total model len length seq position embeddings n"
          + " ctx num predict prompt input inputs messages message content contents parts text role"
          + " user assistant system developer tool tools function functions call calls choice choices"
          + " use result results id ids image url audio video file document pdf temperature top p k"
          + " seed stop logprobs logit bias penalty frequency presence stream streaming options"
          + " response format json schema object thinking redacted reasoning effort summary budget"
          + " signature thought encrypted enable enabled adaptive config generation cache control"
          + " caching parallel verbosity body delta candidates map type name parameters properties"
          + " items custom strict v chat completions responses code status error request retry after"
          + " ms delay seconds x amzn trace instruction instructions source data base web search"
          + " service tier size batch param detail details vision multimodal calling include kwargs"),
  /** Names a credential, which a provider quotes when it is missing. */
  CREDENTIAL("api key authorization x"),
  /** Begins the name of a header. */
  HEADER("x anthropic openai cf access content ratelimit keep strict proxy www llm");

  private static final WordTable BY_WORD = new WordTable("");

  static {
    for (Cue cue : values()) {
      BY_WORD.flag(cue.words, cue.bit);
    }
  }

  private final String words;

  @SuppressWarnings("EnumOrdinal") // A set of cues is an int.
  private final int bit = 1 << ordinal();

  Cue(String words) {
    this.words = words;
  }

  /** The set of cues that a word of ASCII letters is, in any case. */
  static int of(String text, int start, int end) {
    return start < end ? BY_WORD.get(text, start, end) : 0;
  }

  boolean in(int set) {
    return (set & bit) != 0;
  }
}
