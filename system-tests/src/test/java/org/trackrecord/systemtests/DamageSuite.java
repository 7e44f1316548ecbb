package org.trackrecord.systemtests;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Each class damages or overloads an installation of its own. All its tests are tagged "slow". */
@Suite(failIfNoTests = false)
@SelectPackages("org.trackrecord.systemtests.damage")
@IncludeClassNamePatterns(".*IT")
class DamageSuite {}
