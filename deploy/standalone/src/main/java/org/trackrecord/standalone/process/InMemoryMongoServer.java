package org.trackrecord.standalone.process;

import de.bwaldvogel.mongo.MongoServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** The process of a server that speaks MongoDB's protocol and keeps the views in memory. Argument: its port. */
public final class InMemoryMongoServer {
    private static final int WORKERS = 4;

    private InMemoryMongoServer() {}

    public static void main(String[] arguments) {
        LauncherWatchdog.start();
        new MongoServer(new GuardedMemoryBackend(new StoreSecret()))
                .bind(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[0])),
                        1,
                        WORKERS);
    }
}
