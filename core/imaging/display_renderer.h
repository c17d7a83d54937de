#pragma once

#include "core/imaging/flat_map.h"
#include "core/imaging/histogram.h"
#include "core/tone/gamma_table.h"

#include <QImage>
#include <optional>

namespace camtune {

/// What the view wants to see of a frame. None of it changes the frame or its histogram.
struct DisplayRequest {
    std::optional<QRect> region; ///< In frame pixels. The whole frame if not given.
    double scale = 1;            ///< Screen pixels to a frame pixel. The picture is never enlarged.
    bool demosaic = true;
    bool clipping = false; ///< Marks samples at either end of the scale.
    bool stretch = false;  ///< Spreads the levels that occur over the whole scale. It takes a second pass.
    bool overview = false;
    /// For a camera that has no gamma table of its own.
    std::optional<ToneResponse> tone;
    /// Replaced from their neighbours. For a camera that has no defect table of its own.
    std::vector<QPoint> defects;
    /// It is passed over for a frame that it does not fit.
    std::shared_ptr<const FlatMap> flat;

    bool operator==(const DisplayRequest&) const = default;
};

struct DisplayPicture {
    QImage image;
    QRect region;     ///< The frame pixels that the image covers.
    double scale = 1; ///< That was asked for.
    Histogram histogram;
    QImage overview;                              ///< Null unless it was asked for.
    std::optional<std::pair<int, int>> stretched; ///< The codes that are shown as black and as white.
};

/// Makes the histogram of every pixel and the visible picture in one pass. While the request and the frame's layout
/// stay the same, it reuses its own memory and that of the picture.
class DisplayRenderer {
public:
    /// A large frame is shared among up to `threads`, the caller's included. The result does not depend on their
    /// number.
    explicit DisplayRenderer(int threads = 1);
    ~DisplayRenderer();

    void render(const Frame& frame, const DisplayRequest& request, DisplayPicture& picture);

    /// As many as help on this computer.
    static int usefulThreads();

private:
    class Pass;

    std::unique_ptr<Pass> pass_;
};

/// The whole frame at its own size, in 8-bit colour.
QImage renderWhole(const Frame& frame);

} // namespace camtune
