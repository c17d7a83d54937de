#include "core/drivers/registers/register_flat.h"

#include <bit>

namespace camtune {

int RegisterFlat::offsetBits() const {
    return static_cast<int>(std::bit_width(static_cast<unsigned>(shape_.offsets.most)));
}

Bytes RegisterFlat::pack(std::span<const int> words) const {
    Bytes bytes;
    for (std::size_t entry = 0; entry < words.size() / 2; ++entry) {
        const int bits = words[shape_.entries() + placeOf(entry)] << offsetBits() | words[placeOf(entry)];
        for (const int shift : {16, 8, 0})
            bytes.push_back(static_cast<std::uint8_t>(bits >> shift));
    }
    return bytes;
}

Result<std::vector<int>> RegisterFlat::readStored(std::span<const int> expected, const Progress& progress) {
    LET_OR_RETURN(bytes, table_.readStored(pack(expected), progress));
    std::vector<int> words(shape_.size());
    for (std::size_t entry = 0; entry < shape_.entries(); ++entry) {
        const int bits = bytes[3 * entry] << 16 | bytes[3 * entry + 1] << 8 | bytes[3 * entry + 2];
        words[placeOf(entry)] = bits & ((1 << offsetBits()) - 1);
        words[shape_.entries() + placeOf(entry)] = bits >> offsetBits();
    }
    return words;
}

Result<> RegisterFlat::endTransfer(const ConnectOptions& options) {
    if (options.cutOff == Transfer::None)
        return {};
    if (options.cutOff != Transfer::Reading && options.access == Access::ReadOnly)
        return badInput(Text::tr("The sending of a flat-field table was cut off, so the camera may take every command "
                                 "for a part of it. Any command without --read-only ends that."));
    RETURN_ON_ERROR(channel_.setBaud(options.baud.value_or(channel_.baud())));
    RETURN_ON_ERROR(options.cutOff == Transfer::Reading ? table_.drain() : table_.fillUp(options.progress));
    channel_.forgetEcho();
    return {};
}

} // namespace camtune
