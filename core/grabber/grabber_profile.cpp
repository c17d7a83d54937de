#include "core/grabber/grabber_profile.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"

#include <QDir>
#include <QFileInfo>
#include <algorithm>
#include <map>

namespace camtune {
namespace {

/// An empty value is one that the camera does not give.
std::map<QString, QString> placeholdersOf(const CameraOutput& output) {
    PixelFormat mono = output.format;
    mono.colours = mono.isBayer() ? Colours::Mono : mono.colours;
    return {{"{Width}", QString::number(output.size.width())},
            {"{Height}", output.isLineScan() ? QString() : QString::number(output.size.height())},
            {"{PixelFormat}", output.format.name()},
            {"{MonoFormat}", mono.name()},
            {"{Depth}", QString::number(output.format.depth)},
            {"{Taps}", output.taps > 0 ? QString::number(output.taps) : QString()}};
}

GrabberFeature readGrabberFeature(const Node& node) {
    return {node.at("module").oneOf<GrabberModule>({{"system", GrabberModule::System},
                                                    {"interface", GrabberModule::Interface},
                                                    {"device", GrabberModule::Device},
                                                    {"stream", GrabberModule::Stream},
                                                    {"remote", GrabberModule::Remote}}),
            node.at("feature").text()};
}

} // namespace

std::optional<QString> GrabberProfile::Setting::valueFor(const CameraOutput& output) const {
    QString text = value;
    for (const auto& [placeholder, meaning] : placeholdersOf(output)) {
        if (meaning.isEmpty() && text.contains(placeholder, Qt::CaseInsensitive))
            return std::nullopt;
        text.replace(placeholder, meaning, Qt::CaseInsensitive);
    }
    return text;
}

Result<GrabberProfile> readGrabberProfile(const QString& path) {
    LET_OR_RETURN(root, readDocument(path));
    return catchMistakes([&] {
        root.requireFormat(grabberProfileFormat);
        GrabberProfile profile{root.textOr("name", QFileInfo(path).completeBaseName()), {}, {}};
        for (const Node& node : root.itemsOf("settings")) {
            profile.settings.push_back({readGrabberFeature(node), node.at("value").asTyped()});
            if (profile.settings.back().valueFor({{2, 2}, {}, 1, {}})->contains('{'))
                node.at("value").reject(Text::tr("Unknown placeholder. There are: %1.")
                                            .arg("{Width}, {Height}, {PixelFormat}, {MonoFormat}, {Depth}, {Taps}"));
        }
        if (const Node* trigger = root.find("trigger"))
            profile.trigger = readGrabberFeature(*trigger);
        root.rejectUnknownKeys();
        return profile;
    });
}

Result<std::vector<GrabberProfile>> loadGrabberProfiles() {
    std::vector<GrabberProfile> profiles;
    for (const QString& folder : {userDataFolder("grabbers"), QString(":/grabbers")}) {
        const auto first = std::ssize(profiles);
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.toml"}, QDir::Files)) {
            LET_OR_RETURN(profile, readGrabberProfile(file.filePath()));
            profiles.push_back(std::move(profile));
        }
        std::ranges::sort(profiles.begin() + first, profiles.end(), std::greater(), [](const GrabberProfile& profile) {
            return std::pair(profile.settings.size(), profile.name);
        });
    }
    return profiles;
}

} // namespace camtune
