#include "core/model/feature_search.h"

#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

/// The trade's words, and then the parts of feature names that makers use for the same.
std::vector<std::pair<QString, QStringList>> tradeWords() {
    return {{Text::tr("fps framerate frequency speed"), {"FrameRate", "LineRate", "FramePeriod", "LinePeriod"}},
            {Text::tr("debounce glitch bounce"),
             {"Debounce", "InputFilter", "HoldOff", "LineFilter", "Glitch", "Deglitch"}},
            {Text::tr("shutter integration"), {"Exposure"}},
            {Text::tr("roi aoi crop window resolution"), {"Width", "Height", "OffsetX", "OffsetY"}},
            {Text::tr("mirror flip"), {"Reverse"}},
            {Text::tr("pedestal brightness"), {"BlackLevel"}},
            {Text::tr("strobe flash gpio"), {"LineSource", "LineMode", "LineInverter", "Strobe"}},
            {Text::tr("bandwidth mtu jumbo"), {"Throughput", "PacketSize", "GevSCPD"}},
            {Text::tr("bits depth"), {"PixelFormat", "BitDepth"}}};
}

QStringList namesOf(const Feature& feature) {
    return {feature.name, feature.label, translated(feature.label), translated(feature.category), feature.unit};
}

} // namespace

FeatureSearch::FeatureSearch(const QString& typed) {
    constexpr qsizetype shortestStart = 3;
    for (const QString& word : typed.split(' ', Qt::SkipEmptyParts)) {
        QStringList& all = words_.emplace_back(QStringList{word});
        const auto beginsWithIt = [&](const QString& known) {
            return word.size() >= std::min(shortestStart, known.size()) && known.startsWith(word, Qt::CaseInsensitive);
        };
        for (const auto& [known, names] : tradeWords())
            if (std::ranges::any_of(known.split(' '), beginsWithIt))
                all << names;
    }
}

bool FeatureSearch::isIn(const QStringList& texts) const {
    const QString joined = texts.join(' ');
    return std::ranges::all_of(words_, [&](const QStringList& all) {
        return std::ranges::any_of(all,
                                   [&](const QString& word) { return joined.contains(word, Qt::CaseInsensitive); });
    });
}

bool FeatureSearch::namesIt(const Feature& feature) const {
    return isEmpty() || isIn(namesOf(feature));
}

bool FeatureSearch::mentionsIt(const Feature& feature) const {
    QStringList texts = namesOf(feature) << translated(feature.help);
    for (const Choice& choice : feature.choices)
        texts << choice.name << translated(choice.label);
    return isIn(texts);
}

} // namespace camtune
