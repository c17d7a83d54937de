#include "core/genicam/node_map.h"

#include "core/base/maps.h"
#include "core/base/text.h"

#include <QLocale>
#include <QScopedValueRollback>
#include <cmath>
#include <set>

namespace camtune {

std::optional<QString> NodeMap::get(const QString& feature) const {
    if (!has(feature) || !access(feature).value_or(NodeAccess()).available)
        return std::nullopt;
    const Result<QString> value = read(feature);
    return value ? std::optional(*value) : std::nullopt;
}

NodeMap::Port NodeMap::port() {
    return {[this](std::uint64_t address, std::span<std::uint8_t> bytes) -> Result<> {
                RETURN_ON_ERROR(port_.read(address, bytes));
                for (std::size_t i = 0; scratch_ && i < bytes.size(); ++i)
                    bytes[i] = lookUp(*scratch_, address + i).value_or(bytes[i]);
                return {};
            },
            [this](std::uint64_t address, ByteView bytes) -> Result<> {
                if (!scratch_)
                    return port_.write(address, bytes);
                for (const std::uint8_t byte : bytes)
                    (*scratch_)[address++] = byte;
                return {};
            }};
}

Result<std::optional<NodeMap::Step>> NodeMap::trySteps(const QString& feature, double value, const QString& beneath) {
    // A formula that truncates would make 28 of 2.9 / 0.1.
    constexpr double nudge = 1e-9;
    LET_OR_RETURN(grid, limits(beneath));
    // Without a stated minimum the steps count from 0.
    const double origin = std::abs(grid.min) < 1e15 ? grid.min : 0;
    std::set<double> codes;
    for (const double probe : {value, value * (1 + nudge), value * (1 - nudge)}) {
        const bool isWhole = xml_->find(feature)->isWholeNumber();
        LET_OR_RETURN(code, write(feature, exactText(isWhole ? value : probe)).and_then([&] { return read(beneath); }));
        const double below = origin + grid.step * std::floor((code.toDouble() - origin) / grid.step);
        codes.insert({below - grid.step, below, below + grid.step});
    }
    std::optional<Step> best;
    const auto miss = [value](const QString& reached) { return std::abs(reached.toDouble() - value); };
    // The formula's own choice wins a tie, since a neighbour may differ in the bits of another feature.
    LET_OR_RETURN(own, write(feature, exactText(value)).and_then([&] { return read(beneath); }));
    for (const double code : codes) {
        if (code < grid.min || code > grid.max)
            continue;
        RETURN_ON_ERROR(write(beneath, exactText(code)));
        // The formula may have no value there.
        const Result<QString> reached = read(feature);
        if (!reached && reached.error().kind != ErrorKind::Source)
            return fail(reached.error());
        if (reached &&
            (!best || miss(*reached) < miss(best->value) || (*reached == best->value && exactText(code) == own)))
            best = Step{beneath, exactText(code), *reached};
    }
    return best;
}

Result<std::optional<NodeMap::Step>> NodeMap::nearestStep(const QString& feature, const QString& value) {
    const std::vector<const XmlNode*> chain = xml_->valueChain(feature);
    const auto formula = std::ranges::find_if(chain, &XmlNode::isConverter);
    const auto beneath = std::find_if(
        formula, chain.end(), [](const XmlNode* link) { return link->isWholeNumber() && !link->isConverter(); });
    if (beneath == chain.end() ||
        !(chain.front()->isWholeNumber() || chain.front()->kind == "Float" || formula == chain.begin()))
        return std::nullopt;
    const QString& node = (*beneath)->name;
    LET_OR_RETURN(allowed, access(node));
    LET_OR_RETURN(grid, limits(node));
    if (!allowed.readable || (chain.front()->isWholeNumber() && grid.step <= 1))
        return std::nullopt;

    LET_OR_RETURN(held, read(node));
    const QScopedValueRollback<decltype(scratch_)> aside(scratch_, decltype(scratch_)(std::in_place));
    Result<std::optional<Step>> step = trySteps(feature, value.toDouble(), node);
    // The node may keep its value in the description, and not in a register.
    return write(node, held).and_then([&] { return step; });
}

Result<QString> NodeMap::nearest(const QString& feature, const QString& value) {
    return nearestStep(feature, value).map([&](const std::optional<Step>& step) { return step ? step->value : value; });
}

Result<> NodeMap::writeCopies(const QString& feature, std::optional<QString> given) {
    for (const XmlNode* link : xml_->valueChain(feature)) {
        for (const QString& copy : link->texts("pValueCopy")) {
            LET_OR_RETURN(number, given ? *given : read(link->name));
            RETURN_ON_ERROR(write(copy, number).and_then([&] { return writeCopies(copy, number); }));
        }
        if (link->kind != "Integer" && link->kind != "Command")
            given.reset();
    }
    return {};
}

Result<> NodeMap::set(const QString& feature, const QString& value) {
    if (checks_ == Checks::On)
        RETURN_ON_ERROR(check(feature, value));
    LET_OR_RETURN(step, checks_ == Checks::On ? nearestStep(feature, value) : std::nullopt);
    RETURN_ON_ERROR(step ? write(step->node, step->code) : write(feature, value));
    return writeCopies(feature, value);
}

Result<QString> NodeMap::commandValue(const QString& command) const {
    const QString source = xml_->inherited(command, "pCommandValue");
    if (source.isEmpty())
        return QString::number(xml_->inherited(command, "CommandValue").toLongLong(nullptr, 0));
    LET_OR_RETURN(text, read(source));
    for (const XmlNode& entry : xml_->find(source)->entries)
        if (entry.name == text)
            return QString::number(entry.text("Value").toLongLong(nullptr, 0));
    return text;
}

Result<> NodeMap::execute(const QString& command) {
    LET_OR_RETURN(code, commandValue(command));
    return run(command).and_then([&] { return writeCopies(command, code); });
}

tl::unexpected<Error> aravisIsMissing() {
    return fail(ErrorKind::Source,
                Text::tr("This CamTune was built without Aravis, which GenICam cameras and GenTL grabbers need."));
}

QString exactText(double number) {
    constexpr double largestWhole = 9e18;
    return number == std::round(number) && std::abs(number) < largestWhole
               ? QString::number(static_cast<qint64>(number))
               : QString::number(number, 'g', QLocale::FloatingPointShortest);
}

Result<> acquireContinuously(NodeMap& camera) {
    const QString continuous = "Continuous";
    if (camera.get("AcquisitionMode").value_or(continuous) == continuous ||
        !camera.availableChoices("AcquisitionMode").value_or(QStringList()).contains(continuous))
        return {};
    return camera.set("AcquisitionMode", continuous).map_error([](const Error& why) {
        return Error{ErrorKind::Source,
                     Text::tr("AcquisitionMode cannot be set to Continuous (%1). Close any other program that "
                              "controls the camera, or set it in the vendor's tool.")
                         .arg(why.message)};
    });
}

Result<> fireTrigger(NodeMap& features, const QString& command) {
    return features.execute(command).map_error([](const Error& why) {
        return Error{ErrorKind::Source, Text::tr("The software trigger was refused.") + ' ' + why.message};
    });
}

} // namespace camtune
