package org.trackrecord.systemtests.secured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trackrecord.client.ApiClient;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.ConsistencyAudit;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.testsupport.Waits;

/**
 * A channel can take nothing while its service lives on (smallrye-reactive-messaging 3281). Here that befalls both of
 * assessment-service's channels, because they may not use their consumer groups.
 */
@ExtendWith(SharedSecuredDemo.class)
@Order(3)
@Tag("slow")
class DeadChannelsIT {
    @Test
    void theViewsGoOnAndTheHealthCheckSaysThatNobodyPublishes(Installation demo) throws Exception {
        Admin admin = SharedSecuredDemo.broker().admin();
        ApiClient agency = demo.as(Role.AGENCY);
        List<AclBinding> groups = DocumentedAcls.of(SecuredBroker.SERVICES).stream()
                .filter(acl -> acl.pattern().resourceType() == ResourceType.GROUP)
                .toList();
        admin.deleteAcls(groups.stream().map(AclBinding::toFilter).toList())
                .all()
                .get();
        try {
            demo.crash("assessment-1");
            await().atMost(Waits.LIMIT)
                    .untilAsserted(() -> assertThat(agency.get("/health").json().findValuesAsText("publisher"))
                            .containsExactly("It cannot join the consumer group that elects the publisher"));
            assertThat(demo.assessmentMetric("trackrecord_publisher_elected")).isZero();

            String position =
                    agency.delete("/api/reports/FR/2018").ok().get("position").asText();
            agency.get("/api/assessments?year=2018&minPosition=" + position).ok();
        } finally {
            admin.createAcls(groups).all().get();
        }

        ConsistencyAudit.assertSound(demo);
        assertThat(demo.assessmentMetric("trackrecord_publisher_elected")).isOne();
    }
}
