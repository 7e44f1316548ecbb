package org.trackrecord.systemtests;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** One demo runs on a broker that behaves as a managed service does. All its tests are tagged "long". */
@Suite(failIfNoTests = false)
@SelectPackages("org.trackrecord.systemtests.secured")
@IncludeClassNamePatterns(".*IT")
class SecuredSuite {}
