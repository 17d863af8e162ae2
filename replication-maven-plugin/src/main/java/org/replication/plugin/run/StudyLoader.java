package org.replication.plugin.run;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.replication.api.Step;

/** Loads a study's classes apart from Maven's and the plugin's, sharing only the step API. */
public final class StudyLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    public StudyLoader(List<Path> classPath) {
        super("study", classPath.stream().map(StudyLoader::url).toArray(URL[]::new), getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(Step.class.getPackageName() + ".")
                ? Class.forName(name, false, Step.class.getClassLoader())
                : super.loadClass(name, resolve);
    }

    private static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(path + " cannot be on a class path", e);
        }
    }
}
