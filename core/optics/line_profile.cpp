#include "core/optics/line_profile.h"

#include <algorithm>

namespace camtune {

std::span<const LineProfile::Column> LineProfile::within(std::size_t channel, int first, int last) const {
    const std::vector<Column>& all = channels.at(channel);
    return {std::ranges::lower_bound(all, first, {}, &Column::x),
            std::ranges::upper_bound(all, std::max(first, last), {}, &Column::x)};
}

LineProfile lineProfileOf(const Frame& frame, int lines) {
    struct Tally {
        std::int64_t sum = 0;
        int count = 0;
        Sample least = UINT16_MAX;
        Sample most = 0;
    };
    const PixelFormat& format = frame.format();
    LineProfile profile{format, frame.width(), std::clamp(lines, 1, frame.height()), {}};
    std::vector tallies(format.channelNames().size(), std::vector<Tally>(frame.width()));
    std::vector<Sample> row(frame.layout.samplesPerRow());
    const int samples = format.samplesPerPixel();
    for (int y = frame.height() - profile.lines; y < frame.height(); ++y) {
        frame.readRow(y, 0, row);
        const std::array firstChannel{format.channelAt(0, y), format.channelAt(1, y)};
        for (int x = 0, at = 0; x < frame.width(); ++x) {
            for (int sample = 0; sample < samples; ++sample, ++at) {
                Tally& tally = tallies[firstChannel[x & 1] + sample][x];
                tally = {tally.sum + row[at], tally.count + 1, std::min(tally.least, row[at]),
                         std::max(tally.most, row[at])};
            }
        }
    }
    for (const std::vector<Tally>& channel : tallies) {
        std::vector<LineProfile::Column>& columns = profile.channels.emplace_back();
        for (int x = 0; x < frame.width(); ++x)
            if (const Tally& tally = channel[x]; tally.count > 0)
                columns.push_back({x, static_cast<double>(tally.sum) / tally.count, tally.least, tally.most});
    }
    return profile;
}

QList<QPointF> pointsOf(std::span<const LineProfile::Column> columns, LineProfile::Trace trace, int mostPoints) {
    const std::size_t stretch = 1 + 2 * columns.size() / std::max(mostPoints, 2);
    const auto value = [trace](const LineProfile::Column& column) { return column.of(trace); };
    QList<QPointF> points;
    for (std::size_t first = 0; first < columns.size(); first += stretch) {
        const auto [low, high] =
            std::ranges::minmax_element(columns.subspan(first, std::min(stretch, columns.size() - first)), {}, value);
        for (const auto column : {std::min(low, high), std::max(low, high)})
            if (const QPointF point(column->x + 0.5, value(*column)); points.empty() || points.back() != point)
                points << point;
    }
    return points;
}

QString asCsv(const LineProfile& profile, const LineProfile* held) {
    const bool fits = held && held->channels.size() == profile.channels.size();
    QStringList names{"pixel"};
    for (const QString& channel : profile.format.channelNames()) {
        const QString prefix = profile.channels.size() > 1 ? channel + ' ' : QString();
        names << prefix + "mean" << prefix + "min" << prefix + "max";
        if (fits)
            names << prefix + "reference";
    }
    QStringList lines{names.join(',')};
    for (int x = 0; x < profile.width; ++x) {
        QStringList cells{QString::number(x)};
        const auto add = [&](const LineProfile& of, std::size_t channel, LineProfile::Trace trace) {
            const std::span column = of.within(channel, x, x);
            cells << (column.empty() ? QString() : QString::number(column.front().of(trace), 'g', 7));
        };
        for (std::size_t channel = 0; channel < profile.channels.size(); ++channel) {
            for (const auto trace : {LineProfile::Trace::Mean, LineProfile::Trace::Least, LineProfile::Trace::Most})
                add(profile, channel, trace);
            if (fits)
                add(*held, channel, LineProfile::Trace::Mean);
        }
        lines << cells.join(',');
    }
    return lines.join('\n') + '\n';
}

} // namespace camtune
