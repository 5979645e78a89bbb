package dev.faultline.remote;

import static dev.faultline.remote.Loopback.throttled;
import static dev.faultline.remote.Loopback.to;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.InsecureServerCredentials;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.Status;
import io.grpc.TlsServerCredentials;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class RemoteSecurityTest {
  @TempDir static Path dir;
  private static Channels.KeyFiles ours;
  private static Channels.KeyFiles strangers;

  @RegisterExtension final Loopback loopback = new Loopback();
  private final FakeService service = new FakeService();

  @BeforeAll
  static void makeCertificates() throws Exception {
    ours = selfSigned("ours");
    strangers = selfSigned("strangers");
  }

  @Test
  void tlsTrustsOnlyTheGivenAuthority() throws Exception {
    Server server = loopback.serve(service.bindService(), serverTls().build());

    assertAnswers(to(server).tls(ours.chain()));
    assertRefused(to(server).tls(strangers.chain()), Status.Code.UNAVAILABLE);
    assertRefused(to(server).tls(), Status.Code.UNAVAILABLE);
  }

  @Test
  void mutualTlsPresentsTheClientCertificate() throws Exception {
    var credentials =
        serverTls()
            .trustManager(ours.chain().toFile())
            .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
    Server server = loopback.serve(service.bindService(), credentials.build());

    assertAnswers(to(server).tls(ours.chain()).clientCertificate(ours.chain(), ours.privateKey()));
    RemoteClassifier anonymous = loopback.open(to(server).tls(ours.chain()));
    assertThatThrownBy(() -> anonymous.classify(throttled(1)))
        .isInstanceOf(RemoteClassifierException.class);
  }

  @Test
  void theTokenGoesWithEveryKindOfCall() throws Exception {
    ServerInterceptor guard =
        new ServerInterceptor() {
          @Override
          public <Q, R> ServerCall.Listener<Q> interceptCall(
              ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
            var key = Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
            if ("Bearer right".equals(headers.get(key))) {
              return next.startCall(call, headers);
            }
            call.close(Status.UNAUTHENTICATED, new Metadata());
            return new ServerCall.Listener<>() {};
          }
        };
    Server server =
        loopback.serve(
            ServerInterceptors.intercept(service, guard), InsecureServerCredentials.create());

    assertAnswers(to(server).token("right\n"));
    assertThat(service.streams).hasValue(1);
    assertRefused(to(server).token("wrong"), Status.Code.UNAUTHENTICATED);
    assertRefused(to(server), Status.Code.UNAUTHENTICATED);
  }

  @Test
  void anUnusablePemFileIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Loopback.patient("127.0.0.1:1").tls(dir.resolve("absent.pem")).build())
        .withMessageContainingAll("no such", "absent.pem");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Loopback.patient("127.0.0.1:1").tls(ours.privateKey()).build())
        .withMessageContainingAll("ours.key", "BEGIN CERTIFICATE");
  }

  private void assertAnswers(RemoteClassifier.Builder builder) {
    RemoteClassifier remote = loopback.open(builder);
    assertThat(remote.classify(throttled(1)).hasFault()).isTrue();
    assertThat(remote.classifyAsync(throttled(1)).join().hasFault()).isTrue();
    assertThat(remote.classifyAll(Stream.of(throttled(1))).toList()).hasSize(1);
  }

  private void assertRefused(RemoteClassifier.Builder builder, Status.Code code) {
    RemoteClassifier remote = loopback.open(builder);
    assertThatThrownBy(() -> remote.classify(throttled(1)))
        .isInstanceOfSatisfying(
            RemoteClassifierException.class, e -> assertThat(e.code()).isEqualTo(code));
  }

  private static TlsServerCredentials.Builder serverTls() throws Exception {
    return TlsServerCredentials.newBuilder()
        .keyManager(ours.chain().toFile(), ours.privateKey().toFile());
  }

  private static Channels.KeyFiles selfSigned(String name) throws Exception {
    Path store = dir.resolve(name + ".p12");
    var keytool =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=" + name,
            "-ext",
            "san=ip:127.0.0.1",
            "-storepass",
            "password",
            "-keystore",
            store.toString());
    assertThat(keytool.start().waitFor()).isZero();
    char[] password = "password".toCharArray();
    KeyStore keys = KeyStore.getInstance(store.toFile(), password);
    return new Channels.KeyFiles(
        pem(name + ".pem", "CERTIFICATE", keys.getCertificate("mykey").getEncoded()),
        pem(name + ".key", "PRIVATE KEY", keys.getKey("mykey", password).getEncoded()));
  }

  private static Path pem(String file, String label, byte[] der) throws Exception {
    String base64 = Base64.getMimeEncoder().encodeToString(der);
    return Files.writeString(
        dir.resolve(file),
        "-----BEGIN " + label + "-----\n" + base64 + "\n-----END " + label + "-----\n");
  }
}
