#pragma once

#include "core/imaging/frame.h"

#include <QPointF>
#include <QRect>

namespace camtune {

/// The spatial frequency response across an edge, after ISO 12233.
struct EdgeResponse {
    enum class Channel {
        Mono,
        Green, ///< Both greens of a Bayer picture, where they lie. Nothing is filled in.
        Luminance,
    };

    QRect box;
    Channel channel = Channel::Mono;
    double mtf50 = 0;       ///< In cycles per pixel.
    double angle = 0;       ///< In degrees, from the nearer axis.
    double contrast = 0;    ///< In percent: the difference of the two sides, against their sum.
    QStringList doubts{};   ///< What may have bent the figure, each in a sentence.
    QList<QPointF> curve{}; ///< Up to one cycle per pixel.
};

/// For the user.
QString toText(EdgeResponse::Channel channel);

/// Of the mean of the frames, which have one layout and linear values. An edge that gives no figure is refused, with
/// the reason.
Result<EdgeResponse> measureEdge(std::span<const FramePtr> frames, QRect box);
/// Of the whole of a small picture, and otherwise of the usable edge nearest to the middle.
Result<EdgeResponse> findEdge(std::span<const FramePtr> frames);

} // namespace camtune
