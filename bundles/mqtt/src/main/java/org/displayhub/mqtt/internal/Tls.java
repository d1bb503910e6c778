package org.displayhub.mqtt.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.displayhub.api.HubException;

/**
 * The files for TLS, each empty if there is none. They are read at every connection, so a renewed one needs no restart.
 *
 * @param ca the certificates to trust in place of the JVM's, as PEM
 * @param keystore the hub's own key and certificate, as PKCS #12
 */
record Tls(String ca, String keystore, String keystorePassword) {
    boolean isSet() {
        return !ca.isEmpty() || !keystore.isEmpty();
    }

    SSLSocketFactory sockets() throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keystore.isEmpty() ? null : keys(), ca.isEmpty() ? null : trust(), null);
        return context.getSocketFactory();
    }

    private TrustManager[] trust() {
        try (InputStream in = Files.newInputStream(Path.of(ca))) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                store.setCertificateEntry("ca" + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new IOException("it is empty");
            }
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init(store);
            return factory.getTrustManagers();
        } catch (IOException | GeneralSecurityException e) {
            throw HubException.invalid("mqtt.ca", "cannot read certificates from " + ca + " (" + e + ")");
        }
    }

    private KeyManager[] keys() {
        try (InputStream in = Files.newInputStream(Path.of(keystore))) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, keystorePassword.toCharArray());
            KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            factory.init(store, keystorePassword.toCharArray());
            return factory.getKeyManagers();
        } catch (IOException | GeneralSecurityException e) {
            throw HubException.invalid("mqtt.keystore", "cannot read a key from " + keystore + " (" + e + ")");
        }
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return "ca " + ca + ", keystore " + keystore;
    }
}
