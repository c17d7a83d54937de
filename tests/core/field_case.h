#pragma once

#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "tests/support/bench.h"

namespace camtune::test {

/// The simulator with one description, used as the command line would.
class FieldCase : public Bench {
public:
    using Bench::Bench;

    /// Of the files that show what users of other tools have reported.
    static QString file(const QString& name) { return dataPath("field-genicam/" + name); }

    Result<Preset> read(const QString& path) { return readPreset(camera().description(), path); }
    Result<Change> apply(const QString& path) {
        return read(path).and_then([this](const Preset& preset) { return applyPreset(camera(), preset, Adjust::No); });
    }
    /// The names that differ.
    QStringList diff(const QString& path) {
        QStringList names;
        for (const Difference& difference : must(comparePreset(camera(), must(read(path)))))
            names << difference.name;
        return names;
    }
    /// Gives the file's text.
    QString save(const QString& name) {
        QStringList leftOut;
        must(writePreset(camera().description(), must(capturePreset(camera(), {}, leftOut)), scratchPath(name)));
        return contentOf(scratchPath(name));
    }
    Result<StoreReport> store() { return storeSettings(camera(), {}, safety); }
    void put(const QString& feature, const QString& value) const {
        withRegisters([&](sim::GenicamRegisters& own) { own.put(feature, value); });
    }
    QStringList commandsRun() const {
        return withRegisters([](sim::GenicamRegisters& own) { return std::exchange(own.commandsRun, {}); });
    }
    /// As `get` prints it.
    QString shown(const QString& name) {
        const Feature* feature = must(camera().description().require(name));
        must(camera().readAll(Ask::Again, Extent::Picture).and_then([&] {
            return camera().readFeatures({&feature, 1});
        }));
        return formatValue(*feature, camera().settings()[*feature]);
    }
};

} // namespace camtune::test
