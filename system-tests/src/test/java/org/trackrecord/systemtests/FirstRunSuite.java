package org.trackrecord.systemtests;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Each role does its job in a browser, on one installation that starts empty. All its tests are tagged "slow". */
@Suite(failIfNoTests = false)
@SelectPackages("org.trackrecord.systemtests.firstrun")
@IncludeClassNamePatterns(".*IT")
class FirstRunSuite {}
