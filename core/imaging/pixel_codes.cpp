#include "core/base/text.h"
#include "core/imaging/pixel_format.h"

#include <array>
#include <map>

// The codes of the Pixel Format Naming Convention.

namespace camtune {
namespace {

/// The low half of each code. The high half follows from the colours and the bits of a pixel.
struct PfncRow {
    int depth;
    Packing packing;
    std::array<std::uint16_t, 7> ids; ///< In the order of Colours.
};

constexpr std::array<PfncRow, 12> pfncRows{{
    {8, Packing::None, {0x01, 0x09, 0x08, 0x0A, 0x0B, 0x14, 0x15}},
    {10, Packing::None, {0x03, 0x0D, 0x0C, 0x0E, 0x0F, 0x18, 0x19}},
    {12, Packing::None, {0x05, 0x11, 0x10, 0x12, 0x13, 0x1A, 0x1B}},
    {14, Packing::None, {0x25, 0x10A, 0x109, 0x10B, 0x10C, 0x5E, 0x4A}},
    {16, Packing::None, {0x07, 0x2F, 0x2E, 0x30, 0x31, 0x33, 0x4B}},
    {10, Packing::GigE, {0x04, 0x27, 0x26, 0x28, 0x29}},
    {12, Packing::GigE, {0x06, 0x2B, 0x2A, 0x2C, 0x2D}},
    {10, Packing::Bits, {0x46, 0x58, 0x56, 0x54, 0x52}},
    {12, Packing::Bits, {0x47, 0x59, 0x57, 0x55, 0x53}},
    {8, Packing::Alpha, {0, 0, 0, 0, 0, 0x16, 0x17}},
    {8, Packing::Yuyv, {0, 0, 0, 0, 0, 0x32}},
    {8, Packing::Uyvy, {0, 0, 0, 0, 0, 0x1F}},
}};

/// YCbCr422_8 and YCbCr422_8_CbYCrY hold the same bytes as the two YUV formats.
const std::map<std::uint64_t, std::uint32_t> pfncTwins{{0x0210003B, 0x02100032}, {0x02100043, 0x0210001F}};

/// Those that cameras often offer and CamTune cannot read.
const std::map<std::uint64_t, const char*> unreadPfncNames{{0x01010037, "Mono1p"},
                                                           {0x01020038, "Mono2p"},
                                                           {0x01040039, "Mono4p"},
                                                           {0x01080002, "Mono8s"},
                                                           {0x011000B8, "Coord3D_C16"},
                                                           {0x020C001E, "YUV411_8_UYYVYY"},
                                                           {0x020C003C, "YCbCr411_8_CbYYCrYY"},
                                                           {0x020C005A, "YCbCr411_8"},
                                                           {0x02100035, "RGB565p"},
                                                           {0x02100036, "BGR565p"},
                                                           {0x0210003E, "YCbCr601_422_8"},
                                                           {0x02100041, "YCbCr709_422_8"},
                                                           {0x02180020, "YUV8_UYV"},
                                                           {0x02180021, "RGB8_Planar"},
                                                           {0x0218003A, "YCbCr8_CbYCr"},
                                                           {0x0218005B, "YCbCr8"},
                                                           {0x021E005C, "RGB10p"},
                                                           {0x0220001C, "RGB10V1Packed"},
                                                           {0x0220001D, "RGB10p32"},
                                                           {0x02240034, "RGB12V1Packed"},
                                                           {0x0224005D, "RGB12p"},
                                                           {0x02300022, "RGB10_Planar"},
                                                           {0x02300023, "RGB12_Planar"},
                                                           {0x02300024, "RGB16_Planar"},
                                                           {0x02400051, "BGRa16"},
                                                           {0x02400064, "RGBa16"},
                                                           {0x026000C0, "Coord3D_ABC32f"}};

} // namespace

std::uint32_t PixelFormat::pfnc() const {
    for (const PfncRow& row : pfncRows)
        if (const std::uint32_t id = row.ids.at(static_cast<std::size_t>(colours));
            row.depth == depth && row.packing == packing && id != 0)
            return (samplesPerPixel() == 3 ? 0x02000000U : 0x01000000U) | bitsPerPixel() << 16 | id;
    return 0;
}

Result<PixelFormat> PixelFormat::fromPfnc(std::uint64_t code, const QString& ownName) {
    static const std::vector<PixelFormat> formats = all();
    const std::uint64_t wanted = pfncTwins.contains(code) ? pfncTwins.at(code) : code;
    for (const PixelFormat& format : formats)
        if (format.pfnc() == wanted)
            return format;
    // A source that names a format which CamTune knows does not mean this one.
    const QString name = unreadPfncNames.contains(code) ? unreadPfncNames.at(code)
                         : parse(ownName)               ? QString()
                                                        : ownName;
    const QString number = hex(static_cast<unsigned>(code), 8) + 'H';
    return unreadableFormat(name.isEmpty() ? number : name + " (" + number + ')');
}

tl::unexpected<Error> unreadableFormat(const QString& name) {
    return fail(
        ErrorKind::Source,
        Text::tr(
            "The source sends the pixel format %1, which CamTune cannot read. Set it to a mono, Bayer or RGB format.")
            .arg(name));
}

tl::unexpected<Error> unreadablePayload(const QString& type) {
    return fail(ErrorKind::Source,
                Text::tr("The source sends the payload type %1, in which CamTune finds no plain picture. "
                         "Switch off its compression, GenDC or 3D mode.")
                    .arg(type));
}

} // namespace camtune
