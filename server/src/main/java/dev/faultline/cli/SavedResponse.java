package dev.faultline.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.faultline.classify.Reports;
import dev.faultline.cli.io.CommandFailure;
import dev.faultline.cli.io.InputSource;
import dev.faultline.v1.ClassifyRequest;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file that is one response or one error. */
final class SavedResponse {
  /** A body whose head names a code page is decoded by that. */
  private static final Pattern DECLARED =
      Pattern.compile("(?i)content-type[:=][^\\n]{0,100}charset=\"?(?!\"|utf)");

  private SavedResponse() {}

  /** With a status, the file is a bare body. */
  static ClassifyRequest read(
      InputSource source, @Nullable Integer status, Map<String, String> headers, int maxBytes) {
    byte[] bytes = source.bytes(maxBytes);
    if (!DECLARED
        .matcher(headers + new String(bytes, 0, Math.min(bytes.length, 1 << 14), ISO_8859_1))
        .find()) {
      bytes = source.asUtf8(bytes, maxBytes);
    }
    ClassifyRequest.Builder report =
        status != null ? Reports.http(status, headers, bytes) : Reports.saved(bytes);
    if (report.hasText() && report.getText().isBlank()) {
      throw new CommandFailure("the input is empty; for a response with no body, give --status");
    }
    return report.build();
  }
}
