package dev.faultline.redact;

import dev.faultline.internal.text.CharClass;
import java.util.ArrayList;
import java.util.List;

/**
 * Knows keys by their own look. A candidate is refused only for being short, so no character is
 * scanned more than a few times.
 */
final class KeyFormats {
  /** A prefix, the fewest characters after it, and which they can be beside letters and digits. */
  private record Format(String prefix, int minLength, CharClass body) {
    Format(String prefix, int minLength, String punctuation) {
      this(prefix, minLength, CharClass.alphanumericOr(punctuation));
    }
  }

  private static final String URL_SAFE = "-_*";
  private static final String BASE64 = "-_+/=";

  private static final List<Format> FORMATS =
      List.of(
          new Format("sk-", 12, URL_SAFE), // OpenAI, Anthropic, OpenRouter, DeepSeek and many more
          new Format("sk_", 16, URL_SAFE),
          new Format("sess-", 24, ""), // OpenAI's sessions
          new Format("csk-", 16, URL_SAFE), // Cerebras
          new Format("gsk_", 12, "*"), // Groq
          new Format("xai-", 16, "*"),
          new Format("pplx-", 16, "*"), // Perplexity
          new Format("hf_", 16, "*"), // Hugging Face
          new Format("fw_", 16, "*"), // Fireworks
          new Format("r8_", 16, "*"), // Replicate
          new Format("tgp_v1_", 16, URL_SAFE), // Together
          new Format("nvapi-", 16, URL_SAFE), // NVIDIA
          new Format("jina_", 24, URL_SAFE),
          new Format("vck_", 16, ""), // Vercel
          new Format("dapi", 32, "-"), // Databricks
          new Format("ghp_", 20, ""), // GitHub
          new Format("gho_", 20, ""),
          new Format("ghu_", 20, ""),
          new Format("ghs_", 20, ""),
          new Format("github_pat_", 20, "_"),
          new Format("AIza", 20, URL_SAFE), // Google
          new Format("AQ.", 24, URL_SAFE),
          new Format("ya29.", 16, "-_."),
          new Format("AKIA", 16, ""), // AWS
          new Format("ASIA", 16, ""),
          new Format("ABSK", 24, BASE64),
          new Format("bedrock-api-key-", 16, BASE64),
          new Format("bce-v3/", 16, BASE64), // Baidu
          new Format("LTAI", 12, ""), // Alibaba
          new Format("AKLT", 20, ""), // Volcengine
          new Format("AKID", 24, ""), // Tencent
          new Format("eyJ", 17, "-_.=")); // a JWT

  private static final Format[][] BY_FIRST_LETTER = new Format[128][];
  private static final int ZHIPU_ID = 32;
  private static final int ZHIPU_SECRET = 16;

  static {
    for (char c = 0; c < BY_FIRST_LETTER.length; c++) {
      List<Format> formats = new ArrayList<>();
      for (Format format : FORMATS) {
        if (format.prefix.charAt(0) == c) {
          formats.add(format);
        }
      }
      BY_FIRST_LETTER[c] = formats.toArray(new Format[0]);
    }
  }

  private KeyFormats() {}

  static List<String> prefixes() {
    List<String> prefixes = new ArrayList<>();
    for (Format format : FORMATS) {
      prefixes.add(format.prefix);
    }
    return prefixes;
  }

  /** The key that begins with the word from {@code start} to {@code wordEnd}, if it is one. */
  static Span at(String text, int start, int wordEnd) {
    for (Format format : BY_FIRST_LETTER[text.charAt(start)]) {
      if (text.startsWith(format.prefix, start)) {
        int body = start + format.prefix.length();
        int end = format.body.runEnd(text, body);
        while (end > body && text.charAt(end - 1) == '.') {
          end--;
        }
        if (end - body >= format.minLength) {
          return new Span(start, end);
        }
      }
    }
    // Zhipu's keys have no prefix: an id, a dot and a secret.
    if (wordEnd - start == ZHIPU_ID && text.startsWith(".", wordEnd)) {
      int end = CharClass.ALPHANUMERIC.runEnd(text, wordEnd + 1);
      if (end - wordEnd - 1 == ZHIPU_SECRET) {
        return new Span(start, end);
      }
    }
    return Span.NONE;
  }

  /** A PEM private key that begins at {@code start}, through its last line or the text's end. */
  static Span privateKey(String text, int start) {
    String heading = text.substring(start, Math.min(text.length(), start + 40));
    if (!heading.contains("PRIVATE KEY")) {
      return Span.NONE;
    }
    int last = text.indexOf("-----END ", start);
    int end = last < 0 ? -1 : text.indexOf("KEY-----", last);
    return new Span(start, end < 0 ? text.length() : end + "KEY-----".length());
  }
}
