package org.heliofmu.builder.compile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliofmu.Internal;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;

/** Finds a C compiler that works for each platform of an export. */
@Internal
public final class Toolchain {
    private final ExportOptions options;
    private final Map<Platform, CCompiler> compilers = new EnumMap<>(Platform.class);

    /** Says which platforms are left out, and fails if one of them is required. */
    public Toolchain(ExportOptions options) {
        this.options = options;
        for (Platform platform : options.platforms()) {
            add(platform).ifPresent(fault -> {
                String remedy = platform.remedy(options.host());
                if (!options.isOptional(platform)) {
                    throw new BuildFailedException(
                            "Exporting for " + platform + " needs a C compiler: " + remedy + ". " + fault);
                }
                options.report("Leaving out binaries/" + platform + ": for that, " + remedy);
            });
        }
        if (options.wantsUniversalLibrary() && add(Platform.AARCH64_DARWIN).isPresent()) {
            options.report("binaries/darwin64 will not serve Macs with ARM processors: for that, "
                    + Platform.AARCH64_DARWIN.remedy(options.host()));
        }
    }

    /** The trial needs a library for this machine, even if the FMUs are not to have one. Says whether there will be one. */
    public boolean addOwnCompiler() {
        Platform host = options.host();
        boolean found = add(host).isEmpty();
        if (!found) {
            options.report("Leaving out the trial against the JVM: for that, " + host.remedy(host));
        }
        return found;
    }

    public List<CCompiler> compilers() {
        return List.copyOf(compilers.values());
    }

    /** Gives the faults of all candidates, unless one of them works. */
    private Optional<String> add(Platform platform) {
        if (compilers.containsKey(platform)) {
            return Optional.empty();
        }
        List<String> faults = new ArrayList<>();
        for (List<String> command : options.candidates(platform)) {
            CCompiler compiler = new CCompiler(command, options.compilerOptions(), platform);
            Optional<String> fault = compiler.fault();
            if (fault.isEmpty()) {
                compilers.put(platform, compiler);
                return fault;
            }
            faults.add(fault.get());
        }
        return Optional.of(String.join(" ", faults));
    }
}
