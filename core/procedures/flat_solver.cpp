#include "core/procedures/flat_solver.h"

#include "core/base/text.h"

#include <cmath>
#include <numeric>

namespace camtune {
namespace {

constexpr double solverTop = 4096;
/// A column deviation that is not worth the minutes of another table, in percent.
constexpr double flatEnough = 0.3;

double middleOf(std::vector<double> values, double share = 0.5) {
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

double nearestPowerOfTwo(double value) {
    return std::copysign(std::exp2(std::round(std::log2(std::abs(value)))), value);
}

int codeNear(double value, const FlatTableShape::Codes& codes) {
    return static_cast<int>(std::lround(std::clamp<double>(value, codes.least, codes.most)));
}

} // namespace

FlatSolver::FlatSolver(const ProcedureContext& context, FrameReader& reader)
    : context_(context), reader_(reader), scheme_(context.camera->flat()->scheme()), shape_(*scheme_.table) {}

double FlatSolver::gainAt(const std::vector<int>& codes, std::size_t entry) const {
    return std::max(1, codes[shape_.entries() + entry] + shape_.gainBias);
}

Result<Evenness> FlatSolver::look(const std::vector<int>& codes) {
    RETURN_ON_ERROR(context_.camera->flat()->write(shape_.encode(codes, {})));
    LET_OR_RETURN(picture, takeEvenPicture(context_, reader_));
    sent_ = codes;
    return seen_ = picture.evenness;
}

std::vector<FlatSolver::Column> FlatSolver::columnsIn(const Evenness& picture) const {
    const PixelFormat& format = picture.format;
    const int period = format.colourPeriod();
    const int left = context_.camera->settings().geometry().region.x();
    std::map<std::size_t, std::pair<Column, int>> sums;
    for (int channel = 0; channel < std::ssize(picture.channels); ++channel) {
        // On a Bayer sensor two channels share each column.
        const int first =
            format.isBayer() && format.channelAt(0, 0) != channel && format.channelAt(0, 1) != channel ? 1 : 0;
        const int plane = shape_.planes > 1 ? channel : 0;
        for (int x = left + first; const double level : picture.channels[channel].columns) {
            const std::size_t entry = static_cast<std::size_t>(plane) * shape_.columns + x;
            if (auto& [column, count] = sums[entry]; x < shape_.columns) {
                // Dropped bits take half a step on average, unless the pixel is at 0.
                const double counts = (level + std::min(level, 0.5)) * solverTop / (format.top() + 1);
                column = {entry, static_cast<std::size_t>(plane + first), x / 4 % 4 == 0,
                          column.level + (counts - column.level) / ++count};
            }
            x += period;
        }
    }
    std::vector<Column> columns;
    for (const auto& entry : sums)
        if (entry.second.second > 0)
            columns.push_back(entry.second.first);
    return columns;
}

Result<> FlatSolver::probe(const std::vector<int>& base, double step) {
    const bool canRise =
        shape_.offsets.most - std::ranges::max(std::span(base).first(shape_.entries())) >= std::abs(step);
    // Towards a darker picture if that can be told, and otherwise wherever the range has room.
    const int direction = shape_.offsets.least < 0 && (shape_.offsetStep > 0 || !canRise) ? -1 : 1;
    for (int attempt = 0; attempt < 3; ++attempt, step /= 4) {
        std::vector<int> codes = base;
        for (const Column& column : columnsIn(seen_))
            if (column.isProbed)
                codes[column.entry] = codeNear(base[column.entry] + direction * std::max(1.0, step), shape_.offsets);
        RETURN_ON_ERROR(look(codes));

        // By plane, and then for the plain and the probed columns: the sums of level, of offset, and of 1.
        std::vector<std::array<std::array<double, 3>, 2>> sums(shape_.planes);
        bool isClipped = false;
        for (const Column& column : columnsIn(seen_)) {
            std::array<double, 3>& sum = sums[column.entry / shape_.columns].at(column.isProbed ? 1 : 0);
            sum = {sum[0] + column.level / gainAt(codes, column.entry),
                   sum[1] + codes[column.entry] - base[column.entry], sum[2] + 1};
        }
        response_.clear();
        for (const auto& [plain, probed] : sums) {
            const double change = probed[0] / probed[2] - plain[0] / plain[2];
            isClipped |= probed[0] / probed[2] < 0.25 * plain[0] / plain[2];
            // A table that acts moves those columns by a tenth or more.
            if (!(std::abs(change) > 0.01 * plain[0] / plain[2]) || probed[1] == 0)
                return fail(ErrorKind::Mismatch,
                            Text::tr("The camera has taken a flat-field table, but the picture does not follow it. Its "
                                     "correction seems to be switched off, and CamTune does not know the switch. Turn "
                                     "it on with the maker's tool."));
            response_.push_back(change / (probed[1] / probed[2]));
        }
        if (!isClipped)
            break;
    }
    // The camera's arithmetic is binary, which is more exact than this measurement.
    for (double& response : response_)
        if (const double round = nearestPowerOfTwo(response); std::abs(response / round - 1) < 0.2)
            response = round;
    return {};
}

std::vector<FlatSolver::Column> FlatSolver::levelsUnder(const std::vector<int>& base) const {
    std::vector<Column> columns = columnsIn(seen_);
    for (Column& column : columns)
        column.level = column.level / gainAt(sent_, column.entry) +
                       response_[column.entry / shape_.columns] * (base[column.entry] - sent_[column.entry]);
    return columns;
}

std::vector<int> FlatSolver::darkTable(std::vector<int> base) const {
    for (const Column& column : levelsUnder(base))
        base[column.entry] =
            codeNear(base[column.entry] - column.level / response_[column.entry / shape_.columns], shape_.offsets);
    return base;
}

Result<std::vector<int>> FlatSolver::whiteTable(std::vector<int> base) {
    const std::vector<Column> columns = levelsUnder(base);
    std::map<std::size_t, std::vector<double>> levels;
    for (const Column& column : columns)
        levels[column.group].push_back(column.level);

    std::map<std::size_t, double> targets;
    for (const auto& [group, own] : levels) {
        const std::size_t plane = std::min<std::size_t>(group, shape_.planes - 1);
        double unity = shape_.unity.value_or(0);
        if (!shape_.unity) {
            const QString name = scheme_.digitalGains.value(static_cast<qsizetype>(plane));
            LET_OR_RETURN(digital, name.isEmpty() ? nullptr : context_.camera->description().requireEvenHidden(name));
            unity = nearestPowerOfTwo(shape_.offsetStep / response_[plane] *
                                      (digital ? context_.camera->settings()[*digital].value.value_or(1) : 1));
            measuredUnity_ = static_cast<int>(std::abs(unity));
        }
        // All columns rise to the brightest, so that none saturates below full scale. The range of the gains, or of
        // the picture, may ask for less.
        targets[group] = std::min({std::abs(unity) * middleOf(own, 0.999),
                                   (shape_.gains.most + shape_.gainBias) * middleOf(own, 0.001), 0.95 * solverTop});
    }
    for (const Column& column : columns)
        base[shape_.entries() + column.entry] =
            codeNear(targets.at(column.group) / std::max(column.level, 1e-9) - shape_.gainBias, shape_.gains);
    return base;
}

Result<Evenness> FlatSolver::solve(FlatStep step, const Evenness& found) {
    LET_OR_RETURN(words, context_.camera->flat()->read());
    std::vector<int> base = shape_.decode(words, {});
    const std::span offsets = std::span(base).first(shape_.entries());
    const std::span gains = std::span(base).last(shape_.entries());
    seen_ = found;

    // Without a unity, the lowest gains of the present table are the best guess of it.
    const double lowest = middleOf({gains.begin(), gains.end()}, 0.05) + shape_.gainBias;
    const double usual =
        shape_.unity.value_or(lowest >= 64 ? nearestPowerOfTwo(lowest) : (shape_.gains.most + 1) / 4.0);
    for (int& gain : gains)
        if (gain + shape_.gainBias < usual / 4)
            gain = codeNear(usual - shape_.gainBias, shape_.gains);
    std::vector<double> levels;
    std::ranges::transform(columnsIn(found), std::back_inserter(levels), &Column::level);
    double room = middleOf(levels) / std::abs(shape_.offsetStep);
    if (step == FlatStep::Dark) {
        // The present offsets may have taken more than there is, which no picture shows.
        room += std::abs(middleOf({offsets.begin(), offsets.end()}));
        std::ranges::fill(offsets, codeNear(0, shape_.offsets));
        if (room * std::abs(shape_.offsetStep) < 4)
            return found;
    }
    RETURN_ON_ERROR(probe(base, step == FlatStep::Dark
                                    ? 0.4 * room
                                    : std::min(0.15 * room, (shape_.offsets.most - shape_.offsets.least) / 4.0)));
    if (step == FlatStep::Dark)
        return look(darkTable(base));

    for (int round = 0;; ++round) {
        const double before = seen_.worst(&ChannelEvenness::columnDeviation);
        LET_OR_RETURN(codes, whiteTable(base));
        LET_OR_RETURN(picture, look(codes));
        if (const double left = picture.worst(&ChannelEvenness::columnDeviation);
            left < flatEnough || left > 0.7 * before || round == 2)
            return picture;
    }
}

} // namespace camtune
