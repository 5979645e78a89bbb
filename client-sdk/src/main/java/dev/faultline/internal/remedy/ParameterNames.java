package dev.faultline.internal.remedy;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import dev.faultline.internal.words.WordTable;
import java.util.Locale;
import java.util.regex.Pattern;

/** What is known of the names in providers' requests. */
final class ParameterNames {
  private static final Pattern PATH =
      Pattern.compile("[A-Za-z_][\\w]*+(?:\\.?\\[[0-9]++]|\\.\\w++)*+");

  private static final String ALLOWANCES =
      """
          max_tokens max_completion_tokens max_output_tokens max_new_tokens max_gen_len
          max_tokens_to_sample max_token_count num_predict
          """;

  private static final String OPTIONAL_NAMES =
      """
          temperature top_p top_k min_p top_a typical_p n best_of seed random_seed stop stop_sequences
          frequency_penalty presence_penalty repetition_penalty repeat_penalty logit_bias logprobs
          top_logprobs prompt_logprobs response_logprobs candidate_count echo suffix do_sample
          tools functions tool_choice function_call parallel_tool_calls tool_config max_tool_calls
          response_format response_schema response_mime_type response_modalities output_format
          output_config grammar guided_json modalities prediction verbosity truncation truncate
          reasoning reasoning_effort reasoning_format include_reasoning effort thinking think
          enable_thinking thinking_budget budget_tokens thinking_config thinking_level include_thoughts
          stream stream_options store metadata service_tier safety_identifier safety_settings
          cache_control prompt_cache_key prompt_cache_retention context_management previous_response_id
          web_search_options search_parameters enable_search chat_template_kwargs citations strict
          dimensions encoding_format output_dimensionality input_type media_resolution top_n speed
          """;

  /** No request can do without these. */
  private static final String REQUIRED =
      "model messages message input inputs contents content prompt role type text parts body field";

  /** Steps that lead into a schema or a tool's arguments, whose names are the caller's own. */
  private static final Pattern IN_SCHEMA =
      Pattern.compile(
          "\\.(parameters|inputschema|schema|properties|args|arguments|functiondeclarations)\\b");

  private static final String SCHEMA_KEYWORDS =
      """
          additionalProperties patternProperties propertyNames properties required items const enum
          default examples title description nullable pattern anyOf oneOf allOf not if uniqueItems
          minItems maxItems minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum
          multipleOf definitions deprecated readOnly
          """;

  private static final int IS_ALLOWANCE = 1;
  private static final int IS_OPTIONAL = 2;
  private static final int IS_NEEDED = 4;
  private static final WordTable NAMES = new WordTable("_");
  private static final WordTable PARTS = new WordTable("");
  private static final CharClass IN_NAME = CharClass.alphanumericOr("_");

  static {
    NAMES.flag(ALLOWANCES, IS_ALLOWANCE);
    NAMES.flag(OPTIONAL_NAMES, IS_OPTIONAL);
    NAMES.flag(REQUIRED, IS_NEEDED);
    NAMES.flag(SCHEMA_KEYWORDS, IS_NEEDED);
    for (String name : OPTIONAL_NAMES.split("\\s+", -1)) {
      if (name.contains("_")) {
        PARTS.flag(name.replace('_', ' '), 1);
      }
    }
  }

  private ParameterNames() {}

  static boolean isPath(String name) {
    // Nearly every name has one step, and needs no regular expression.
    int firstStep = IN_NAME.runEnd(name, 0);
    return firstStep > 0
        && !Chars.isDigit(name, 0)
        && (firstStep == name.length() || PATH.matcher(name).matches());
  }

  /** Whether the path ends in a parameter that providers are known to have. */
  static boolean isKnown(String path) {
    return (ofLastStep(path) & (IS_OPTIONAL | IS_ALLOWANCE)) != 0
        || path.startsWith("reasoning.")
        || path.contains("toolChoice.");
  }

  /** Whether a known name has this word and another, as {@code top_p} has "top". */
  static boolean isPartOfKnown(String word) {
    return PARTS.get(word) != 0;
  }

  static boolean isAllowance(String path) {
    return (ofLastStep(path) & IS_ALLOWANCE) != 0;
  }

  /** Whether a request still makes sense without it, or with another value for it. */
  static boolean isOptional(String path) {
    String last = path.substring(path.lastIndexOf('.') + 1).replace("_", "");
    if (last.isEmpty() || last.endsWith("]") || Character.isDigit(last.charAt(0))) {
      return false;
    }
    return (NAMES.get(last) & IS_NEEDED) == 0
        && (path.indexOf('.') < 0 || !IN_SCHEMA.matcher(fold(path)).find());
  }

  private static int ofLastStep(String path) {
    return NAMES.get(path, path.lastIndexOf('.') + 1, path.length());
  }

  private static String fold(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }
}
