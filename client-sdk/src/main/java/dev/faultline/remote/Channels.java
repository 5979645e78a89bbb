package dev.faultline.remote;

import dev.faultline.v1.ClassifierServiceGrpc;
import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens channels on whichever gRPC transport is on the class path. */
final class Channels {
  // The streaming method has no retry policy, because ReportStream sends its reports again itself.
  static final Map<String, ?> SERVICE_CONFIG =
      Map.of(
          "loadBalancingConfig",
          List.of(Map.of("round_robin", Map.of())),
          "methodConfig",
          List.of(
              Map.of(
                  "name",
                  List.of(
                      Map.of("service", ClassifierServiceGrpc.SERVICE_NAME, "method", "Classify")),
                  "retryPolicy",
                  Map.of(
                      "maxAttempts",
                      4.0,
                      "initialBackoff",
                      "0.05s",
                      "maxBackoff",
                      "0.5s",
                      "backoffMultiplier",
                      2.0,
                      "retryableStatusCodes",
                      List.of("UNAVAILABLE")))));

  /** A client's certificate chain and private key. */
  record KeyFiles(Path chain, Path privateKey) {}

  private Channels() {}

  static ManagedChannel plainText(String target) {
    return open(target, InsecureChannelCredentials.create());
  }

  static ManagedChannel tls(
      String target, @Nullable Path authorities, @Nullable KeyFiles identity) {
    TlsChannelCredentials.Builder tls = TlsChannelCredentials.newBuilder();
    try {
      if (authorities != null) {
        tls.trustManager(pem(authorities, "CERTIFICATE"));
      }
      if (identity != null) {
        tls.keyManager(
            pem(identity.chain(), "CERTIFICATE"), pem(identity.privateKey(), "PRIVATE KEY"));
      }
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("no such PEM file: " + e.getFile(), e);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read a PEM file: " + e, e);
    }
    return open(target, tls.build());
  }

  // The transport's own complaint would not name the file.
  private static InputStream pem(Path file, String label) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String header = "-----BEGIN " + label + "-----";
    if (!new String(bytes, StandardCharsets.ISO_8859_1).contains(header)) {
      throw new IllegalArgumentException(file + " has no " + header + " block");
    }
    return new ByteArrayInputStream(bytes);
  }

  private static ManagedChannel open(String target, ChannelCredentials credentials) {
    if (target.isBlank() || target.startsWith("http://") || target.startsWith("https://")) {
      throw new IllegalArgumentException("the target is not host:port: \"" + target + '"');
    }
    return Grpc.newChannelBuilder(target, credentials)
        .defaultServiceConfig(SERVICE_CONFIG)
        .enableRetry()
        .build();
  }
}
