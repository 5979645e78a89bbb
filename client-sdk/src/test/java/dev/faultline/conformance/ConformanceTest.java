package dev.faultline.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.Any;
import com.google.protobuf.Message;
import com.google.protobuf.TypeRegistry;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.Code;
import com.google.rpc.ErrorInfo;
import com.google.rpc.Status;
import dev.faultline.Dialect;
import dev.faultline.ErrorCode;
import dev.faultline.FaultException;
import dev.faultline.FaultStatus;
import dev.faultline.v1.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the SDK against proto/conformance, as the Python, Go and Node packages' tests do. */
class ConformanceTest {
  private static final Path VECTORS = Path.of("..", "proto", "conformance");
  private static final TypeRegistry TYPES =
      TypeRegistry.newBuilder().add(ErrorInfo.getDescriptor()).add(Fault.getDescriptor()).build();

  @Test
  void everyCodeHasTheTraitsOfItsVector() throws IOException {
    assertThat(Arrays.stream(ErrorCode.values()).map(ConformanceTest::traits))
        .containsExactlyInAnyOrderElementsOf(read("codes.json").toList());
  }

  @ParameterizedTest
  @MethodSource("wireStrings")
  void wireStringResolves(JsonObject vector) {
    String wire = text(vector, "wire");
    String dialect = text(vector, "dialect").substring("DIALECT_".length());

    Optional<ErrorCode> code =
        dialect.equals("UNSPECIFIED")
            ? ErrorCode.fromWire(wire)
            : ErrorCode.fromWire(Dialect.valueOf(dialect), wire);

    assertThat(code.map(found -> found.toProto().name()).orElse("ERROR_CODE_UNSPECIFIED"))
        .isEqualTo(text(vector, "code"));
  }

  @ParameterizedTest
  @MethodSource("statuses")
  void statusDecodes(JsonObject vector) throws IOException {
    FaultException decoded = FaultException.fromWire(bytes(vector));

    JsonObject reads = vector.getAsJsonObject("reads");
    assertThat(decoded.wireCode()).isEqualTo(text(reads, "wire"));
    assertThat(decoded.kind().toProto().name()).isEqualTo(text(reads, "kind"));
    assertThat(decoded.isRetryable()).isEqualTo(reads.get("retryable").getAsBoolean());
    assertThat(decoded).hasMessage(text(vector, "message"));
    if (!vector.get("fault").isJsonNull()) {
      assertThat(json(decoded.fault())).isEqualTo(vector.get("fault"));
    }
  }

  @ParameterizedTest
  @MethodSource("statuses")
  void decodedStatusEncodesAgainUnchanged(JsonObject vector) {
    assertThat(FaultException.fromWire(bytes(vector)).toWireBytes()).isEqualTo(bytes(vector));
  }

  @ParameterizedTest
  @MethodSource("canonicalStatuses")
  void faultEncodesToItsStatus(JsonObject vector) throws IOException {
    Fault.Builder fault = Fault.newBuilder();
    JsonFormat.parser().merge(vector.get("fault").toString(), fault);

    Status encoded = FaultStatus.encode(fault.build());

    assertThat(encoded.getCode()).isEqualTo(Code.valueOf(text(vector, "code")).getNumber());
    assertThat(encoded.getMessage()).isEqualTo(text(vector, "message"));
    assertThat(details(encoded)).isEqualTo(details(Status.parseFrom(bytes(vector))));
  }

  static Stream<JsonObject> wireStrings() throws IOException {
    return read("wire.json");
  }

  static Stream<Named<JsonObject>> statuses() throws IOException {
    return read("status.json").map(vector -> Named.of(text(vector, "name"), vector));
  }

  static Stream<Named<JsonObject>> canonicalStatuses() throws IOException {
    return statuses().filter(vector -> vector.getPayload().get("canonical").getAsBoolean());
  }

  private static JsonObject traits(ErrorCode code) {
    JsonObject traits = new JsonObject();
    traits.addProperty("code", code.toProto().name());
    traits.addProperty("number", code.toProto().getNumber());
    traits.addProperty("wire", code.asWire());
    traits.addProperty("kind", code.kind().toProto().name());
    traits.addProperty("action", code.action().toProto().name());
    traits.addProperty("scope", code.scope().toProto().name());
    traits.addProperty("grpcCode", code.info().getTraits().getGrpcCode().name());
    traits.addProperty("baseBackoffMs", code.baseBackoff().orElse(Duration.ZERO).toMillis());
    return traits;
  }

  // As JSON, since the order of a map's entries in the bytes is not fixed.
  private static List<JsonElement> details(Status status) throws IOException {
    List<JsonElement> details = new ArrayList<>();
    for (Any detail : status.getDetailsList()) {
      details.add(json(detail));
    }
    return details;
  }

  private static JsonElement json(Message message) throws IOException {
    return JsonParser.parseString(JsonFormat.printer().usingTypeRegistry(TYPES).print(message));
  }

  private static Stream<JsonObject> read(String file) throws IOException {
    JsonElement vectors = JsonParser.parseString(Files.readString(VECTORS.resolve(file)));
    return vectors.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static byte[] bytes(JsonObject vector) {
    return Base64.getDecoder().decode(text(vector, "bytes"));
  }

  private static String text(JsonObject json, String name) {
    return json.get(name).getAsString();
  }
}
