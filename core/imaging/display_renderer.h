#pragma once

#include "gamma_table.h"
#include "histogram.h"
#include "reducer.h"

#include <optional>

namespace camtune {

/// What the view wants to see of a frame. None of it changes the frame or its histogram.
struct DisplayRequest {
    std::optional<QRect> region; ///< In frame pixels. The whole frame if not given.
    double scale = 1;            ///< Screen pixels to a frame pixel. The picture is never enlarged.
    bool demosaic = true;
    /// For a camera that has no gamma table of its own.
    std::optional<ToneResponse> tone;
    /// Replaced from their neighbours. For a camera that has no defect table of its own.
    std::vector<QPoint> defects;

    bool operator==(const DisplayRequest&) const = default;
};

struct DisplayPicture {
    QImage image;
    QRect region; ///< The frame pixels that the image covers.
    Histogram histogram;
};

/// Makes the histogram of every pixel and the visible picture in one pass. While the request and the frame's layout
/// stay the same, it reuses its own memory and that of the picture.
class DisplayRenderer {
public:
    void render(const Frame& frame, const DisplayRequest& request, DisplayPicture& picture);

private:
    void prepareTone(const DisplayRequest& request, const PixelFormat& format);
    void demosaic(Colours colours, QSize size, QImage& image);

    HistogramCounter counter_;
    Reducer reducer_;
    std::vector<Sample> row_;
    std::vector<Sample> tone_;
    std::vector<std::uint8_t> mosaic_;
    std::vector<std::uint8_t> fullSize_;
};

/// The whole frame at its own size, in 8-bit colour.
QImage renderWhole(const Frame& frame);

} // namespace camtune
