package org.trackrecord.standalone.signin;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.security.KeyPair;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.DataFolder;

/** The key with which one installation signs its tokens. */
public final class SigningKey {
    private final KeyPair keys;

    private SigningKey(KeyPair keys) {
        this.keys = keys;
    }

    /** The folder's key, which is made at first use. */
    public static SigningKey of(DataFolder folder) throws IOException {
        try {
            KeyPair keys = RSAKey.parse(folder.readOrCreate(folder.signingKey(), SigningKey::generate))
                    .toKeyPair();
            if (keys.getPrivate() == null) {
                throw new JOSEException("The private key is missing");
            }
            return new SigningKey(keys);
        } catch (ParseException | JOSEException e) {
            throw new CommandFailure(
                    "The signing key " + folder.signingKey()
                            + " is damaged. Restore it, or delete it to get a new one, which ends every token.",
                    e);
        }
    }

    /** In the form that the services take: X.509, in base 64. */
    public String publicKey() {
        return Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
    }

    /** The secret with which the services sign stream tickets. It tells nothing about the key, and ends with it. */
    public String ticketSecret() {
        return Base64.getEncoder()
                .encodeToString(DigestUtils.sha256(keys.getPrivate().getEncoded()));
    }

    public String token(TokenHolder holder) {
        return sign(holder.claims(Instant.now(), Duration.ofDays(TokenHolder.DEFAULT_DAYS)));
    }

    public String sign(JWTClaimsSet claims) {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .build(),
                claims);
        try {
            token.sign(new RSASSASigner(keys.getPrivate()));
        } catch (JOSEException e) {
            throw new IllegalStateException("This Java cannot sign with RSA", e);
        }
        return token.serialize();
    }

    /** The address at which a browser signs in with a token. */
    public static String link(String url, String token) {
        return url + "/sign-in?token=" + token;
    }

    private static String generate() {
        try {
            return new RSAKeyGenerator(RSAKeyGenerator.MIN_KEY_SIZE_BITS)
                    .generate()
                    .toJSONString();
        } catch (JOSEException e) {
            throw new IllegalStateException("This Java cannot make an RSA key", e);
        }
    }
}
