#include "core/procedures/defect_proof.h"

#include "core/base/text.h"
#include "core/procedures/defect_search.h"

#include <QSet>
#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

namespace camtune {
namespace {

using Pixels = QSet<QPoint>;

struct Highlights {
    Settings settings;
    Pixels lit;
};

/// It gives up beyond `most`.
Pixels litPixels(const Frame& plain, const Frame& highlighted, qsizetype most) {
    const int top = plain.format().top();
    std::vector<Sample> before(plain.layout.samplesPerRow());
    std::vector<Sample> after(before.size());
    Pixels lit;
    for (int y = 0; y < plain.height() && lit.size() <= most; ++y) {
        plain.readRow(y, 0, before);
        highlighted.readRow(y, 0, after);
        for (int x = 0; x < std::ssize(after); ++x)
            if (after[x] - before[x] > top / 4)
                lit.insert({x, y});
    }
    return lit;
}

Result<Highlights> look(const ProcedureContext& context, FrameReader& reader, ChoiceName flips) {
    RETURN_ON_ERROR(prepareCamera(
        context, {{Known::reverseX, flips}, {Known::reverseY, flips}, {Known::defectHighlight, Known::off}}));
    LET_OR_RETURN(plain, reader.fresh());
    RETURN_ON_ERROR(prepareCamera(context, {{Known::defectHighlight, Known::on}}));
    LET_OR_RETURN(highlighted, reader.fresh());
    return Highlights{context.camera->settings(),
                      litPixels(*plain, *highlighted, context.camera->defects()->map().capacity())};
}

Pixels expectedUnder(const Assumptions& assumptions, Settings settings, std::span<const DefectEntry> entries) {
    settings.assumptions = assumptions;
    const SensorGeometry geometry = settings.geometry();
    const DefectRule rule = settings.defectRule();
    Pixels expected;
    for (const DefectEntry& entry : entries)
        if (const auto pixel = geometry.toFrame(rule.toSensor(entry.point, settings.description->sensorSize)))
            expected.insert(*pixel);
    return expected;
}

/// A sentence to add, if there are any.
QString describeOutside(std::size_t marked) {
    return marked == 0 ? QString() : ' ' + Text::tr("Outside the present region, and so not checked: %1.").arg(marked);
}

DefectProof judge(const Camera& camera, std::span<const DefectEntry> entries, std::span<const Highlights> highlights) {
    using Outcome = DefectProof::Outcome;
    const Description& description = camera.description();
    const qsizetype litCount = highlights[0].lit.size();
    if (litCount == 0)
        return {Outcome::Inconclusive, Text::tr("Inconclusive: no pixel lit up. The table's pixels may lie outside the "
                                                "region, or the highlight may not work as assumed.")};

    // Each bit of a variant turns one convention round. Those that turn the fewest come first.
    const std::vector<AssumptionSwitch> switches = assumptionSwitches(description);
    std::vector<unsigned> variants(std::size_t{1} << switches.size());
    std::iota(variants.begin(), variants.end(), 0);
    std::ranges::stable_sort(variants, {}, [](unsigned variant) { return std::popcount(variant); });
    for (const unsigned variant : variants) {
        Assumptions tried = camera.assumptions();
        QStringList changes;
        for (std::size_t i = 0; i < switches.size(); ++i) {
            if ((variant >> i & 1) == 0)
                continue;
            bool& value = tried.*switches[i].member;
            value = !value;
            changes << (value ? Text::tr("%1: yes.") : Text::tr("%1: no.")).arg(switches[i].label);
        }
        if (!std::ranges::all_of(highlights, [&](const Highlights& seen) {
                return expectedUnder(tried, seen.settings, entries) == seen.lit;
            }))
            continue;
        if (variant == 0)
            return {Outcome::Proved,
                    Text::tr("The camera lights exactly the marked pixels. Seen in the picture: %1 of %2.")
                            .arg(litCount)
                            .arg(entries.size()) +
                        describeOutside(entries.size() - litCount),
                    tried};
        return {Outcome::OtherRuleFits,
                Text::tr("The lit pixels are not the marked ones, but another rule fits them all. %1")
                    .arg(changes.join(' ')),
                tried};
    }
    return {Outcome::NoRuleFits, Text::tr("The lit pixels are not the marked ones, and no offset by one or mirroring "
                                          "explains them. Check that the grabber's size and taps match the camera.")};
}

/// For a camera that cannot light its entries: the marked pixels that are hot must vanish once it corrects them.
Result<DefectProof> proveByCorrecting(const ProcedureContext& context) {
    using Outcome = DefectProof::Outcome;
    const std::vector<Defect> marked = context.camera->defects()->map().pixels();
    const auto markedAndHot = [&](ChoiceName correction) {
        return searchDefects(context, DefectKind::Hot, defaultSearchFrames, SearchArea::Region, correction)
            .map([&](const DefectSearch& search) {
                return std::ranges::count_if(search.deviations.above(defaultThreshold).pixels,
                                             [&](const Candidate& hot) {
                                                 return std::ranges::find(marked, search.geometry.toSensor(hot.pixel),
                                                                          &Defect::point) != marked.end();
                                             });
            });
    };
    LET_OR_RETURN(before, markedAndHot(Known::off));
    if (before == 0)
        return DefectProof{Outcome::Inconclusive,
                           Text::tr("Inconclusive: this camera cannot light its marked pixels, and none of them is hot "
                                    "in the picture. Cap the lens, and use a long exposure.")};
    LET_OR_RETURN(after, markedAndHot(Known::on));
    if (after > 0)
        return DefectProof{Outcome::NoRuleFits, Text::tr("Marked pixels that stay hot with the correction on: %1 of "
                                                         "%2. The camera may count its pixels in another way.")
                                                    .arg(after)
                                                    .arg(before)};
    return DefectProof{
        Outcome::Proved,
        Text::tr("The correction mends every marked pixel that is hot in the picture: %1 of the %2 that are marked.")
                .arg(before)
                .arg(marked.size()) +
            describeOutside(
                std::ranges::count_if(marked, [geometry = context.camera->settings().geometry()](
                                                  const Defect& own) { return !geometry.toFrame(own.point); })),
        context.camera->assumptions()};
}

} // namespace

Result<DefectProof> verifyDefects(const ProcedureContext& context) {
    LET_OR_RETURN(reader, FrameReader::open(context));
    RETURN_ON_ERROR(context.camera->defects()->readRest(context.progress));
    const DefectEntries entries = context.camera->defects()->map().entries();
    if (entries.empty())
        return DefectProof{DefectProof::Outcome::Inconclusive, Text::tr("Inconclusive: the defect table is empty.")};

    if (!context.camera->description().find(Known::defectHighlight))
        return proveByCorrecting(context);

    std::vector<Highlights> highlights;
    RETURN_ON_ERROR(withSettingsPutBack(context, Task::Proof, [&]() -> Result<> {
        RETURN_ON_ERROR(preparePlainPicture(context, {{Known::defectCorrection, Known::on},
                                                      {Known::binningVertical, 1.0},
                                                      {Known::decimation, Known::off},
                                                      {Known::exposureTime, 1.0},
                                                      {Known::gain, 0.0}}));
        for (const ChoiceName flips : {Known::off, Known::on}) {
            LET_OR_RETURN(seen, look(context, reader, flips));
            highlights.push_back(std::move(seen));
        }
        return {};
    }));
    return judge(*context.camera, entries, highlights);
}

Result<> adoptRule(Camera& camera, const Assumptions& assumptions, const MeantPixels& meant) {
    RETURN_ON_ERROR(camera.setAssumptions(assumptions));
    if (meant.empty())
        return {};
    DefectList& list = *camera.defects();
    RETURN_ON_ERROR(list.readRest());
    const DefectMap map = list.map();
    DefectEntries entries = map.entries();
    for (DefectEntry& entry : entries)
        if (const auto own = meant.find(entry.slot); own != meant.end() && own->second.first == entry.point)
            entry.point = map.toTable(own->second.second);
    return list.replace(entries);
}

QString describeAdoption() {
    return Text::tr("The rule is kept for this model, and the pixels marked since connecting are rewritten by it.");
}

} // namespace camtune
