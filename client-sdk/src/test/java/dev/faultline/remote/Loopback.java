package dev.faultline.remote;

import dev.faultline.classify.Reports;
import dev.faultline.v1.ClassifyRequest;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.InsecureServerCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.ServerCredentials;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Servers on real sockets and their clients, all closed after each test. */
final class Loopback implements BeforeEachCallback, AfterEachCallback {
  private static final Logger LOG = Logger.getLogger(RemoteClassifier.class.getName());
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** What the clients logged. */
  final List<String> log = new CopyOnWriteArrayList<>();

  private final List<ManagedChannel> channels = new ArrayList<>();
  private final List<Server> servers = new ArrayList<>();
  private final List<RemoteClassifier> clients = new ArrayList<>();

  static ClassifyRequest throttled(int id) {
    return Reports.http(429, Map.of("retry-after", "3"), "").setId("r" + id).build();
  }

  static RemoteClassifier.Builder to(Server server) {
    return patient("127.0.0.1:" + server.getPort());
  }

  static RemoteClassifier.Builder patient(String target) {
    return RemoteClassifier.forTarget(target).deadline(PATIENCE);
  }

  Server serve(FakeService service) throws IOException {
    return serve(service.bindService(), InsecureServerCredentials.create());
  }

  Server serve(ServerServiceDefinition service, ServerCredentials credentials) throws IOException {
    Server server =
        NettyServerBuilder.forAddress(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), credentials)
            .addService(service)
            .build()
            .start();
    servers.add(server);
    return server;
  }

  /** A client of a port on which a server was listening a moment ago. It waits for no retry. */
  RemoteClassifier.Builder toStoppedServer() throws Exception {
    Server server = serve(new FakeService());
    ManagedChannel channel = channelTo(server);
    server.shutdownNow().awaitTermination();
    return RemoteClassifier.forChannel(channel).deadline(PATIENCE);
  }

  /** Has connected already, which on a loaded machine can take longer than a deadline. */
  ManagedChannel connectedTo(Server server) {
    ManagedChannel channel = channelTo(server);
    RemoteClassifier.forChannel(channel).deadline(PATIENCE).build().classify(throttled(0));
    return channel;
  }

  private ManagedChannel channelTo(Server server) {
    ManagedChannel channel =
        Grpc.newChannelBuilderForAddress(
                "127.0.0.1", server.getPort(), InsecureChannelCredentials.create())
            .build();
    channels.add(channel);
    return channel;
  }

  RemoteClassifier open(RemoteClassifier.Builder builder) {
    RemoteClassifier client = builder.build();
    clients.add(client);
    return client;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    LOG.setFilter(line -> !log.add(line.getLevel() + " " + line.getMessage()));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    channels.forEach(ManagedChannel::shutdownNow);
    servers.forEach(Server::shutdownNow);
    clients.forEach(RemoteClassifier::close);
    LOG.setFilter(null);
  }
}
