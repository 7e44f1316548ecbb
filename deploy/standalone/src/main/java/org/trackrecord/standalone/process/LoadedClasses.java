package org.trackrecord.standalone.process;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/** The classes that this process has loaded. The launcher cannot start itself with the option that lists them. */
final class LoadedClasses {
    /** As in "|--java.lang.String/null". A lambda's class has a second slash, and cannot be loaded by its name. */
    private static final Pattern LINE = Pattern.compile("(?m)--([\\w.$]+)/[^/\\n]*$");

    private LoadedClasses() {}

    /** With slashes, as a class list has them. */
    static List<String> names() throws IOException {
        try {
            Object hierarchy = ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "vmClassHierarchy",
                            new Object[] {new String[0]},
                            new String[] {String[].class.getName()});
            return LINE.matcher(hierarchy.toString())
                    .results()
                    .map(line -> line.group(1).replace('.', '/'))
                    .toList();
        } catch (JMException e) {
            throw new IOException("This Java cannot list its classes.", e);
        }
    }
}
