#include "tests/core/contract.h"

#include "core/base/files.h"

#include <QDir>
#include <filesystem>

namespace camtune::test {

INSTANTIATE_TEST_SUITE_P(Cameras, Contract, testing::ValuesIn(allModels() << overGige), nameOfModel);

sim::Options Contract::unit(unsigned number) {
    sim::Options options = freeRunning();
    options.unit = number;
    options.factoryDefects = 2;
    return options;
}

const Description& Contract::description() {
    if (!bench.features && !bench.ownDescription)
        camera();
    return bench.features ? *bench.features : *bench.ownDescription;
}

Features Contract::settable(bool forPreset) {
    Features features = description().listed;
    std::erase_if(features, [&](const Feature* feature) {
        return !feature->writable() || feature->host || feature->type == FeatureType::Command ||
               feature->type == FeatureType::Text ||
               (forPreset && (!feature->belongsInPreset() || feature->calibration));
    });
    return features;
}

Assignment Contract::someValue(const Feature& feature, const Settings& settings) {
    const FeatureState& state = settings[feature];
    if (feature.type == FeatureType::Boolean)
        return {&feature, state.value == 0 ? 1.0 : 0.0};
    if (feature.type == FeatureType::Choice)
        return {&feature, static_cast<double>(feature.choices.at(random() % feature.choices.size()).codes.front())};
    return {&feature,
            state.nearest(std::lerp(state.range.min, state.range.max, static_cast<double>(random() % 1001) / 1000))};
}

Settings Contract::readAfresh(Bench& on) {
    must(on.connect());
    must(on.camera().readAll(Ask::Again, Extent::Selections).and_then([&] {
        return on.camera().readAll(Ask::IfUnknown);
    }));
    return on.camera().settings();
}

void Contract::setUpForAJob(bool withDefects) {
    must(camera().readAll(Ask::IfUnknown));
    const QString before = bench.liveState();
    const Settings defaults = description().defaults(camera().settings().raw);
    for (const Feature* feature : settable(true))
        if (defaults[*feature].value || !description().userSets.empty())
            std::ignore = camera().set(std::array{someValue(*feature, camera().settings())}, Adjust::Yes);
    if (camera().lut())
        must(writeGammaTable(camera(), *GammaTable::power(*description().tableShape, 0.7)));
    if (camera().defects() && description().defectsWritable && withDefects)
        must(camera().defects()->add(std::array{SensorPoint{7, 8}}));
    ASSERT_NE(bench.liveState(), before);
}

Result<> Contract::setTwo() {
    return withoutValue(bench.set(bench.looseSettings().first(2).join(' ')));
}

Result<> Contract::setThird() {
    return withoutValue(bench.set(bench.looseSettings().at(2)));
}

Result<> Contract::command(const Work& work) {
    return bench.command(work, {.baud = {}, .log = {}, .keepBaud = true});
}

std::vector<Contract::Job> Contract::liveJobs() {
    std::vector<Job> jobs{{"set", [this] { return setTwo(); }}};
    if (hasReadableTable())
        jobs.push_back({"lut", [this] { return writeGammaTable(camera(), curve()); }});
    jobs.push_back({"apply", [this] {
                        Preset preset;
                        preset.features = assignmentsOf(description(), bench.looseSettings().first(2).join(' '));
                        if (hasWritableDefects())
                            preset.defects = {{11, 12}};
                        return withoutValue(applyPreset(camera(), preset, Adjust::No));
                    }});
    if (!hasWritableDefects())
        return jobs;
    jobs.push_back(
        {"defects add", [this] {
             return camera().defects()->add(std::array{SensorPoint{5, 6}, SensorPoint{7, 8}, SensorPoint{9, 3}});
         }});
    const TablePoint factory = defectsIn(bench.holdings().live.at(defectsKey))->front().point;
    jobs.push_back({"defects remove", [this, factory] {
                        return bench.safety.removeDefects(camera(), std::array{SensorPoint{factory.x, factory.y}});
                    }});
    return jobs;
}

void Contract::killAt(std::size_t request) {
    bench.killWhen([this, request] { return bench.sent.size() >= request; });
}

void Contract::expectRepeatable(const Work& work) {
    throughout(
        work, [&](std::size_t request) { request % 2 == 0 ? bench.cyclePowerAfter(request) : killAt(request); },
        [&](const Result<>& result, const Holdings& undisturbed) {
            if (!bench.simulator->isOn())
                bench.simulator->switchOn();
            if (!result)
                must(command(work));
            EXPECT_EQ(bench.holdings().live, undisturbed.live);
            EXPECT_EQ(bench.holdings().stored, undisturbed.stored);
        });
}

void Contract::throughout(const Work& work, const std::function<void(std::size_t request)>& strike,
                          const std::function<void(const Result<>&, const Holdings& undisturbed)>& check) {
    namespace fs = std::filesystem;
    bench.disconnect();
    const QJsonObject start = bench.simulator->saveState();
    // CamTune's files go back with the camera, or they would know of a job that the camera has not had.
    const fs::path files = QDir::cleanPath(userDataFolder({})).toStdString();
    const fs::path filesAtStart = scratchPath("at start").toStdString();
    const auto copy = [](const fs::path& from, const fs::path& to) {
        fs::remove_all(to);
        fs::create_directories(from);
        fs::copy(from, to, fs::copy_options::recursive);
    };
    copy(files, filesAtStart);
    const auto goBack = [&] {
        bench.simulator->restoreState(start);
        copy(filesAtStart, files);
        bench.sent.clear();
    };

    goBack();
    must(command(work));
    const Holdings undisturbed = bench.holdings();
    const std::size_t count = bench.sent.size();
    // The first request only finds the camera. The writes are near the end, so the requests lie closer there.
    std::set<std::size_t> requests;
    for (std::size_t part = 0; part < 6; ++part)
        requests.insert(1 + part * (count - 1) / 6);
    for (const std::size_t back : {1, 2, 4, 7, 11, 16, 23, 32, 45})
        requests.insert(back < count ? count - back : 1);
    for (const std::size_t request : requests) {
        SCOPED_TRACE(QString("request %1 of %2").arg(request).arg(count).toStdString());
        goBack();
        strike(request);
        const Result<> result = command(work);
        // These two do not answer the byte with which the host ends a reply, so a strike there comes after the command.
        if (!((GetParam().startsWith("xiimus") || GetParam().startsWith("hitachi")) && request == count - 1))
            check(result, undisturbed);
        EXPECT_EQ(bench.conduct().reservedWrites, 0);
        if (HasFailure())
            break;
    }
    goBack();
}

} // namespace camtune::test
