package org.trackrecord.systemtests;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** What the release stored and offered still works. All its system tests are tagged "slow" or "long". */
@Suite(failIfNoTests = false)
@SelectPackages("org.trackrecord.systemtests.release")
@IncludeClassNamePatterns(".*IT")
class ReleaseSuite {}
