package org.trackrecord.systemtests;

import org.junit.platform.suite.api.ExcludePackages;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Every test that no other suite has. They share the demo of the unpacked archive. */
@Suite
@SelectPackages("org.trackrecord.systemtests")
@ExcludePackages({
    "org.trackrecord.systemtests.cluster",
    "org.trackrecord.systemtests.damage",
    "org.trackrecord.systemtests.faults",
    "org.trackrecord.systemtests.firstrun",
    "org.trackrecord.systemtests.pages",
    "org.trackrecord.systemtests.release",
    "org.trackrecord.systemtests.secured"
})
@IncludeClassNamePatterns(".*IT")
class DemoSuite {}
