package org.trackrecord.systemtests;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** One installation has three brokers and an OpenID provider. All its tests are tagged "long". */
@Suite(failIfNoTests = false)
@SelectPackages("org.trackrecord.systemtests.cluster")
@IncludeClassNamePatterns(".*IT")
class ClusterSuite {}
