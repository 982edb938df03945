package org.heliofmu.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** The address of a standalone master. Spark itself would take a minute to give up on a wrong one, and name no cause. */
final class Master {
    static final String SCHEME = "spark://";

    private static final int CONNECT_MILLIS = 10_000;
    private static final int LAST_PORT = 65_535;

    private Master() {}

    /**
     * Finds a master that listens, among those of {@code spark://HOST:PORT,HOST:PORT}.
     *
     * @return this machine's address on the way there, which the workers can most likely reach too
     * @throws URISyntaxException if it is not written so
     * @throws IOException if none listens
     */
    static InetAddress reach(String master) throws IOException, URISyntaxException {
        List<String> reasons = new ArrayList<>();
        for (String part : master.substring(SCHEME.length()).split(",", -1)) {
            var address = new URI(SCHEME + part);
            if (address.getHost() == null
                    || address.getPort() < 1
                    || address.getPort() > LAST_PORT
                    || !address.getPath().isEmpty()) {
                throw new URISyntaxException(part, "not HOST:PORT");
            }
            try (var socket = new Socket()) {
                socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
                return socket.getLocalAddress();
            } catch (IOException e) {
                reasons.add(
                        e instanceof UnknownHostException ? "there is no host " + address.getHost() : e.getMessage());
            }
        }
        throw new IOException("cannot reach the Spark master " + master + ": " + String.join("; ", reasons));
    }
}
