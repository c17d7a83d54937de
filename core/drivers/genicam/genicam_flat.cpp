#include "core/drivers/genicam/genicam_flat.h"

#include <QtEndian>
#include <numeric>

namespace camtune {
namespace {

constexpr std::size_t flatWordBytes = 4;

Error aboutFlatTable(const Error& error) {
    return concernsOneFeature(error)
               ? Error{ErrorKind::Refused, Text::tr("The flat-field table cannot be reached: %1.").arg(error.message)}
               : error;
}

/// It fails if the camera gives no shape that can be used.
Result<> completeShape(CameraNodes& nodes, GenicamFlatScheme& scheme, int columns) {
    constexpr double largestCode = 1 << 24;
    FlatTableShape& shape = *scheme.common.table;
    shape.columns = columns;
    for (const auto& [name, codes] :
         {std::pair{&scheme.offsetLimits, &shape.offsets}, {&scheme.gainLimits, &shape.gains}}) {
        LET_OR_RETURN(limits, nodes.map().limits(*name));
        *codes = {static_cast<int>(std::clamp(limits.min, -largestCode, largestCode)),
                  static_cast<int>(std::clamp(limits.max, -largestCode, largestCode))};
    }
    LET_OR_RETURN(bits, scheme.unityBits.isEmpty() ? QString() : nodes.map().read(scheme.unityBits));
    if (bits.toInt() > 0 && bits.toInt() < 24)
        shape.unity = 1 << bits.toInt();
    for (const QString& name : {scheme.offsets, scheme.gains}) {
        LET_OR_RETURN(place, nodes.map().place(name));
        if (place.length < shape.entries() * flatWordBytes || shape.gains.most <= shape.gains.least)
            return fail(ErrorKind::Refused, name);
    }
    return {};
}

} // namespace

Result<std::optional<GenicamFlatScheme>> findFlatScheme(CameraNodes& nodes, int columns,
                                                        const std::function<Result<bool>(const QStringList&)>& has) {
    LET_OR_RETURN(schemes, loadFlatSchemes());
    for (GenicamFlatScheme& scheme : schemes) {
        LET_OR_RETURN(fits, has(scheme.common.features()));
        LET_OR_RETURN(hasTable, fits && scheme.common.table ? has({scheme.offsets, scheme.gains}) : fits);
        if (!hasTable)
            continue;
        const Result<> shaped = scheme.common.table ? completeShape(nodes, scheme, columns) : Result<>();
        if (shaped)
            return scheme;
        if (!concernsOneFeature(shaped.error()))
            return fail(shaped.error());
    }
    return std::nullopt;
}

GenicamFlat::GenicamFlat(Driver& driver, const GenicamDescription& description, CameraNodes& nodes,
                         Transport& transport)
    : SetMemory({.sets = {"User"}, .factory = {}, .choiceKey = powerOnFlatKey, .numberIsSafe = true}), driver_(driver),
      scheme_(description.flatAccess), columns_(scheme_.common.table->entries()), nodes_(nodes), transport_(transport) {
}

Result<std::size_t> GenicamFlat::rowSize(Direction /*direction*/, std::size_t /*count*/,
                                         std::optional<Duration> /*budget*/) {
    return std::gcd<std::size_t>(columns_, 256);
}

Result<std::uint64_t> GenicamFlat::addressOf(std::size_t place) {
    RETURN_ON_ERROR(nodes_.select(scheme_.meanwhile));
    LET_OR_RETURN(found, nodes_.map().place(place < columns_ ? scheme_.offsets : scheme_.gains));
    return found.address + place % columns_ * flatWordBytes;
}

Result<std::vector<int>> GenicamFlat::read(std::size_t first, std::span<const std::optional<int>> expected,
                                           Reading /*reading*/) {
    Bytes bytes(expected.size() * flatWordBytes);
    nodes_.forgetReads();
    RETURN_ON_ERROR(
        addressOf(first).and_then([&](std::uint64_t at) { return nodes_.read(at, bytes); }).map_error(aboutFlatTable));
    std::vector<int> words(expected.size());
    qFromLittleEndian<qint32>(bytes.data(), std::ssize(words), words.data());
    return words;
}

Result<> GenicamFlat::write(std::size_t first, std::span<const int> row, const PartlyKnown& /*held*/,
                            const Progress& /*progress*/) {
    Bytes bytes(row.size() * flatWordBytes);
    qToLittleEndian<qint32>(row.data(), std::ssize(row), bytes.data());
    return addressOf(first)
        .and_then([&](std::uint64_t at) { return nodes_.write(at, bytes); })
        .map_error(aboutFlatTable);
}

Result<> GenicamFlat::whileReachable(const Work& work) {
    if (!interruptsFrames())
        return work();
    return transport_.whileStopped([&]() -> Result<> {
        const Result<> result = work();
        // The mode is locked again as soon as frames flow.
        const Result<> rested = result || !isOutOfReach(result.error()) ? driver_.rest() : result;
        return result ? rested : result;
    });
}

Result<> GenicamFlat::save(const QString& /*set*/) {
    return nodes_.executeOnce(scheme_.meanwhile, scheme_.common.save, driver_.observer())
        .and_then([this] { return nodes_.release(); })
        .map_error(aboutFlatTable);
}

Result<> GenicamFlat::load(const QString& /*set*/) {
    return nodes_.select(scheme_.meanwhile)
        .and_then([this] { return nodes_.execute(scheme_.common.reload); })
        .and_then([this] { return nodes_.release(); })
        .map_error(aboutFlatTable);
}

} // namespace camtune
