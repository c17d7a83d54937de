#include "core/tone/curve_meaning.h"

#include "core/base/table_file.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

/// As a share of full scale. Less than this is taken for rounding, being about one count of the camera's table.
constexpr double roundingShare = 1.0 / 250;

/// A point of a file's curve, in the file's own scale.
struct CurvePoint {
    int line = 0;
    double input = 0;
    double output = 0;
    double spread = 0; ///< Between its channels.
    QString written;   ///< The output's cell.
};

struct FileCurve {
    QString path;
    std::vector<CurvePoint> points;
    bool hasInputs = false;

    tl::unexpected<Error> reject(int line, const QString& message) const {
        return badInput(atLine(path, line, message));
    }
    double largest() const { return std::ranges::max_element(points, {}, &CurvePoint::output)->output; }
    bool isWhole() const {
        return std::ranges::all_of(points, [](const CurvePoint& at) { return at.output == std::floor(at.output); });
    }
    /// Straight between the points and from 0,0. Beyond the last it keeps its slope. The inputs must rise.
    double outputAt(double input) const {
        const auto after = std::min(std::ranges::lower_bound(points, input, {}, &CurvePoint::input), points.end() - 1);
        const CurvePoint before = after == points.begin() ? CurvePoint() : *(after - 1);
        return std::lerp(before.output, after->output, (input - before.input) / (after->input - before.input));
    }
};

struct ColumnRoles {
    std::optional<std::size_t> input;
    std::vector<std::size_t> outputs; ///< One, or three channels.
};

/// By the headers where they tell, and else by the number of columns.
std::optional<ColumnRoles> rolesOf(const QStringList& headers, std::size_t width) {
    const auto headed = [&](CurveColumn wanted) {
        std::vector<std::size_t> columns;
        for (qsizetype i = 0; i < headers.size(); ++i)
            if (curveColumnHeaded(headers[i]) == wanted)
                columns.push_back(i);
        return columns;
    };
    std::vector<std::size_t> inputs = headed(CurveColumn::Input);
    const bool namesInput = !inputs.empty();
    if (!namesInput)
        inputs = headed(CurveColumn::Counter);
    const std::vector<std::size_t> channels = headed(CurveColumn::Channel);
    const std::vector<std::size_t> outputs = channels.size() == 3 ? channels : headed(CurveColumn::Output);
    const bool namesOutputs = (outputs.size() == 1 || outputs.size() == 3) && outputs.back() < width;
    if (inputs.size() == 1 && inputs[0] < width && namesOutputs)
        return ColumnRoles{inputs[0], outputs};
    const bool reversed =
        headers.size() >= 2 && (outputs == std::vector<std::size_t>{0} || (inputs.size() == 1 && inputs[0] == 1));
    switch (width) {
    case 1:
        return namesInput || inputs == std::vector<std::size_t>{0} ? std::nullopt : std::optional(ColumnRoles{{}, {0}});
    case 2: return reversed ? ColumnRoles{1, {0}} : ColumnRoles{0, {1}};
    case 3: return ColumnRoles{{}, {0, 1, 2}};
    case 4: return ColumnRoles{0, {1, 2, 3}};
    default: return std::nullopt;
    }
}

Result<FileCurve> fileCurveOf(const CurveNumbers& numbers) {
    FileCurve curve{numbers.path, {}, false};
    const auto counted = [&] { return static_cast<double>(curve.points.size()); };
    const std::size_t width = numbers.rows.empty() ? 0 : numbers.rows[0].values.size();
    if (numbers.rows.size() == 1 && width > 2 && !numbers.statedScale && numbers.headers.size() < 2) {
        // The whole curve on one line, as "lut get" prints it.
        const CurveNumbers::Row& row = numbers.rows[0];
        for (const double value : row.values)
            curve.points.push_back({row.line, counted(), value, 0, row.cells.value(std::ssize(curve.points))});
        return curve;
    }
    const std::optional<ColumnRoles> roles = rolesOf(numbers.headers, width);
    for (const CurveNumbers::Row& row : numbers.rows) {
        if (!roles || row.values.size() != width)
            return curve.reject(row.line, Text::tr("Every row must have the same columns: the output or its three "
                                                   "channels, with or without the input before them."));
        const auto valueIn = [&](std::size_t column) { return row.values[column]; };
        const auto [least, most] = std::ranges::minmax(roles->outputs, {}, valueIn);
        const std::size_t green = roles->outputs[roles->outputs.size() / 2];
        curve.points.push_back({row.line, roles->input ? valueIn(*roles->input) : counted(), valueIn(green),
                                valueIn(most) - valueIn(least), row.cells.value(static_cast<qsizetype>(green))});
        curve.hasInputs = roles->input.has_value();
    }
    if (curve.points.size() < 2)
        return curve.reject(0, Text::tr("A curve needs at least two values."));
    return curve;
}

Result<> requireOneCurve(const FileCurve& curve) {
    const double largest = curve.largest();
    const CurvePoint* before = nullptr;
    for (const CurvePoint& point : curve.points) {
        if (point.spread > std::max(1.0, largest) * roundingShare)
            return curve.reject(
                point.line, Text::tr("Red, green and blue differ here, but the camera has one curve for all of them."));
        if (point.input < 0 || (before && point.input <= before->input))
            return curve.reject(point.line, Text::tr("The inputs must rise from row to row, from 0 or more."));
        if (before && largest >= 100 && point.output * 10 < before->output && mayBeGrouped(point.written))
            return curve.reject(
                point.line, Text::tr("\"%1\" may be a decimal or thousands. Write it without a thousands separator.")
                                .arg(point.written));
        before = &point;
    }
    return {};
}

/// 255, 1023 and so on, if the number is one but for rounding. 256, 1024 and so on stand for themselves.
std::optional<double> topCodeNear(double number) {
    for (int bits = 8; bits <= 16; ++bits) {
        const double codes = 1 << bits;
        if (std::abs(number - (codes - 1)) <= codes * roundingShare)
            return number == codes ? codes : codes - 1;
    }
    return std::nullopt;
}

/// A table with every nth entry ends up to one stride short of its top code.
std::optional<double> topCodeAfterStrides(const std::vector<CurvePoint>& points) {
    const double stride = points[1].input - points[0].input;
    const auto uneven = [&](const CurvePoint& a, const CurvePoint& b) { return b.input - a.input != stride; };
    if (points.size() < 4 || points[0].input > stride || std::ranges::adjacent_find(points, uneven) != points.end())
        return std::nullopt;
    const double last = points.back().input;
    const double codes = std::exp2(std::ceil(std::log2(last + 1)));
    // Few strides that merely pass a top code are chance.
    constexpr std::size_t manyStrides = 16;
    const bool reaches = last + stride == codes || (points.size() >= manyStrides && last + stride >= codes - 1);
    return reaches && codes >= 256 && codes <= 65536 ? std::optional(codes - 1) : std::nullopt;
}

/// The input that means white.
Result<double> inputScaleOf(const FileCurve& curve) {
    const double first = curve.points.front().input;
    const double last = curve.points.back().input;
    const bool counts = first <= 1 && last - first + 1 == static_cast<double>(curve.points.size());
    if (counts || last == 100 || std::abs(last - 1) <= roundingShare || topCodeNear(last) == last)
        return last;
    if (const std::optional<double> top = topCodeAfterStrides(curve.points))
        return *top;
    return curve.reject(curve.points.back().line,
                        Text::tr("The scale of the input is unclear, since it ends at %1. End "
                                 "it at its full scale, such as 1, 255, 1023 or 4095.")
                            .arg(shownNumber(last)));
}

/// What the largest output shows white to be, or else the input's scale where the outputs plainly use it.
std::optional<double> evidentOutputScale(const FileCurve& curve, double inputScale) {
    const double largest = curve.largest();
    if (largest <= 1 || (!curve.isWhole() && largest < 2))
        return 1;
    if (inputScale == 100 && std::abs(largest / 100 - 1) <= roundingShare)
        return 100;
    const std::optional<double> nearest = topCodeNear(largest);
    if (nearest != largest && topCodeNear(inputScale) == inputScale && largest > inputScale / 2 &&
        largest <= inputScale)
        return inputScale;
    if (nearest)
        return nearest;
    // A table that ends short of white heads for it.
    const std::optional<double> top = topCodeNear(curve.outputAt(inputScale));
    return top >= largest ? top : std::nullopt;
}

/// Whole numbers that fit the camera's table, and are as many, are its steps.
std::optional<GammaTable> stepsIn(const FileCurve& curve, const TableShape& shape) {
    const double first = curve.points.front().input;
    if (curve.points.size() != shape.size || (first != 0 && first != 1) ||
        curve.points.back().input - first != static_cast<double>(shape.size - 1) || !curve.isWhole())
        return std::nullopt;
    GammaTable table{shape};
    for (std::size_t step = 0; step < shape.size; ++step) {
        const double output = curve.points[step].output;
        if (output < 0 || output > shape.top)
            return std::nullopt;
        table.steps[step] = static_cast<int>(output);
    }
    return table;
}

Result<GammaTable> resampled(const FileCurve& curve, const TableShape& shape, double inputScale, double outputScale) {
    for (const CurvePoint& point : curve.points)
        if (point.output < -outputScale * roundingShare || point.output > outputScale * (1 + roundingShare))
            return curve.reject(point.line, Text::tr("The value %1 is outside the range of 0 to %2.")
                                                .arg(shownNumber(point.output), shownNumber(outputScale)));
    return GammaTable::sampling(
        shape, [&](double input) { return std::clamp(curve.outputAt(input * inputScale) / outputScale, 0.0, 1.0); });
}

} // namespace

Result<LoadedCurve> interpretCurve(const CurveNumbers& numbers, const TableShape& shape,
                                   std::optional<double> fullScale) {
    LET_OR_RETURN(curve, fileCurveOf(numbers));
    RETURN_ON_ERROR(requireOneCurve(curve));
    LET_OR_RETURN(inputScale, inputScaleOf(curve));
    if (numbers.statedScale)
        return resampled(curve, shape, inputScale, *numbers.statedScale).map([](const GammaTable& table) {
            return LoadedCurve{table, {}};
        });
    if (const std::optional<GammaTable> steps = stepsIn(curve, shape); steps && !fullScale)
        return LoadedCurve{*steps, {}};
    if (!curve.hasInputs && !fullScale && curve.points.size() + 1 == shape.size && curve.isWhole())
        return curve.reject(0, Text::tr("There are %1 whole numbers, so one of the %2 steps seems to be missing.")
                                   .arg(shape.size - 1)
                                   .arg(shape.size));

    const std::optional<double> scale = fullScale ? fullScale : evidentOutputScale(curve, inputScale);
    if (!scale)
        return fail(ErrorKind::Ambiguous,
                    atLine(curve.path, 0,
                           Text::tr("The scale is unclear: the largest value is %1. Say which value means white, as "
                                    "with --full-scale 1023.")
                               .arg(shownNumber(curve.largest()))));
    LET_OR_RETURN(table, resampled(curve, shape, inputScale, *scale));
    return LoadedCurve{table, Text::tr("Read %1 values on a scale of 0 to %2, and resampled them to the %3 steps.")
                                  .arg(curve.points.size())
                                  .arg(shownNumber(*scale))
                                  .arg(shape.size)};
}

} // namespace camtune
