package dev.faultline.server;

import static dev.faultline.server.Samples.KIB;
import static dev.faultline.server.Samples.MIB;
import static dev.faultline.server.Samples.THROTTLE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import dev.faultline.ErrorCode;
import dev.faultline.FaultException;
import dev.faultline.FieldError;
import dev.faultline.ValidationException;
import dev.faultline.v1.ClassifierServiceGrpc;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.CodeInfo;
import dev.faultline.v1.Dialect;
import dev.faultline.v1.ListCodesRequest;
import dev.faultline.v1.ResolveCodeRequest;
import dev.faultline.v1.ResolveCodeResponse;
import io.grpc.CallOptions;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import io.grpc.stub.ClientCalls;
import io.grpc.testing.TestMethodDescriptors;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrpcServiceTest {
  @RegisterExtension final TestServer server = new TestServer();

  @Test
  void wrongCallFailsWithValidationFaultThatNamesTheField() throws Exception {
    Client client = server.start();

    StatusException failure =
        catchThrowableOfType(
            StatusException.class, () -> client.stub().classify(Samples.http("", 700, "")));

    assertThat(failure.getStatus().getCode()).isEqualTo(Status.Code.INVALID_ARGUMENT);
    assertThat(FaultException.fromWire(failure))
        .isInstanceOfSatisfying(
            ValidationException.class,
            e -> assertThat(e.fieldErrors()).map(FieldError::field).containsExactly("http.status"));
  }

  @Test
  void listsEveryCodeByNumber() throws Exception {
    List<CodeInfo> codes =
        server.start().stub().listCodes(ListCodesRequest.getDefaultInstance()).getCodesList();

    assertThat(codes).hasSize(ErrorCode.values().length).map(CodeInfo::getCodeValue).isSorted();
    assertThat(codes.get(0).getTraits().getWire()).isEqualTo("LLM-E-PROVIDER-RATE-LIMIT");
  }

  @ParameterizedTest
  @CsvSource({
    "DIALECT_UNSPECIFIED, LLM-E-PROVIDER-AUTH, PROVIDER_AUTH",
    "DIALECT_AKRIBES, AKRIBES-E-SCRIPT-DEPTH, SCRIPT_DEPTH_EXCEEDED",
    "DIALECT_ALLM, invalid_request, PROVIDER_INVALID_REQUEST",
    "DIALECT_ALLM_VALIDATION, invalid_request, VALIDATION_INVALID_REQUEST",
    "DIALECT_AXON, safety_breach, PROVIDER_CONTENT_FILTER",
    "DIALECT_UNSPECIFIED, safety_breach, ''"
  })
  void resolvesWordInItsOwnDialectOnly(Dialect dialect, String word, String name) throws Exception {
    ResolveCodeResponse response =
        server
            .start()
            .stub()
            .resolveCode(ResolveCodeRequest.newBuilder().setDialect(dialect).setWire(word).build());

    assertThat(response.getCode().getName()).isEqualTo(name);
    assertThat(response.hasCode()).isEqualTo(!name.isEmpty());
  }

  @Test
  void streamAnswersInOrderAndGoesOnAfterWrongAndOversizedItems() throws Exception {
    var call = server.start(options -> options.maxRequestBytes(4 * MIB)).stub().classifyStream();

    for (ClassifyRequest request :
        List.of(
            Samples.sized(2 * MIB),
            THROTTLE,
            Samples.http("wrong", 0, ""),
            Samples.sized(5 * MIB),
            Samples.sized(100 * KIB),
            THROTTLE)) {
      call.write(Samples.item(request));
    }
    call.halfClose();

    List<String> seen = new ArrayList<>();
    while (call.hasNext()) {
      ClassifyResponse answer = call.read().getResponse();
      seen.add(
          answer.hasRejected()
              ? FaultException.fromWire(answer.getRejected()).fieldErrors().get(0).reason()
              : answer.getId());
    }
    assertThat(seen)
        .containsExactly(
            "sized-2097152", "throttle", "out_of_range", "too_large", "sized-102400", "throttle");
  }

  @Test
  void smallRequestsStayOnTheIoThreadAndLargeOnesLeaveIt() throws Exception {
    Client client =
        server.start(
            options ->
                options.classifier(
                    request ->
                        ClassifyResponse.newBuilder()
                            .setId(Thread.currentThread().getName())
                            .build()));

    assertThat(Door.GRPC.classify(client, THROTTLE).getId()).startsWith("grpc-");
    assertThat(Door.GRPC_GZIP.classify(client, THROTTLE).getId()).startsWith("grpc-");
    assertThat(Door.GRPC.classify(client, Samples.sized(100 * KIB)).getId()).endsWith("medium");
    assertThat(Door.GRPC.classify(client, Samples.sized(2 * MIB)).getId()).endsWith("heavy");
    assertThat(Door.GRPC_GZIP.classify(client, Samples.sized(2 * MIB)).getId()).endsWith("heavy");
    ClassifyRequest smallUntilInflated = Samples.bytes("", Samples.gzip(new byte[2 * MIB]));
    assertThat(Door.GRPC.classify(client, smallUntilInflated).getId()).endsWith("heavy");
    ClassifyRequest packedTwice = Samples.bytes("", Samples.gzip(Samples.gzip(new byte[2 * MIB])));
    var declared = packedTwice.getHttp().toBuilder().putHeaders("Content-Encoding", "gzip, gzip");
    assertThat(
            Door.GRPC.classify(client, packedTwice.toBuilder().setHttp(declared).build()).getId())
        .endsWith("heavy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\0\0\0", "\0\0\0\0\5ab", "\0\0\0\0\2\n\177", "GET /"})
  void damagedMessageGetsValidationFault(String bytes) throws Exception {
    server.start();
    try (RawCall call = RawCall.grpc(server.get().grpcPort())) {
      call.data(bytes.getBytes(US_ASCII), true);

      assertThat(FaultException.fromWire(call.grpcFailure()).code())
          .isEqualTo(ErrorCode.VALIDATION_INVALID_REQUEST);
    }
  }

  @Test
  void unknownMethodIsUnimplementedAndHoldsNothing() throws Exception {
    Client client = server.start();

    StatusException failure =
        catchThrowableOfType(
            StatusException.class,
            () ->
                ClientCalls.blockingV2UnaryCall(
                    client.channel(),
                    TestMethodDescriptors.voidMethod(),
                    CallOptions.DEFAULT,
                    null));

    assertThat(failure.getStatus().getCode()).isEqualTo(Status.Code.UNIMPLEMENTED);
    client.awaitMetric("faultline_tokenless_bytes", bytes -> bytes == 0);
  }

  @Test
  void healthServesTheServerAndTheService() throws Exception {
    Client client = server.start();

    assertThat(client.health("")).isEqualTo(ServingStatus.SERVING);
    assertThat(client.health(ClassifierServiceGrpc.SERVICE_NAME)).isEqualTo(ServingStatus.SERVING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1", "v1alpha"})
  void reflectionDescribesTheService(String version) throws Exception {
    // The two versions have the same messages.
    var method =
        ServerReflectionGrpc.getServerReflectionInfoMethod().toBuilder()
            .setFullMethodName(
                "grpc.reflection." + version + ".ServerReflection/ServerReflectionInfo")
            .build();
    var call =
        ClientCalls.blockingBidiStreamingCall(
            server.start().channel(), method, CallOptions.DEFAULT);
    String service = ClassifierServiceGrpc.SERVICE_NAME;

    call.write(ServerReflectionRequest.newBuilder().setListServices("").build());
    call.write(ServerReflectionRequest.newBuilder().setFileContainingSymbol(service).build());
    call.halfClose();

    assertThat(call.read().getListServicesResponse().getServiceList())
        .map(ServiceResponse::getName)
        .contains(service, "grpc.health.v1.Health");
    FileDescriptorProto file =
        FileDescriptorProto.parseFrom(
            call.read().getFileDescriptorResponse().getFileDescriptorProto(0));
    assertThat(file.getService(0).getMethodCount()).isEqualTo(4);
    assertThat(call.read()).isNull();
  }
}
