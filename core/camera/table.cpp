#include "core/camera/table.h"

#include "core/base/diagnostics.h"

#include <algorithm>
#include <climits>

namespace camtune {

Table::Table(TablePort& port, Line& line, std::size_t size, std::size_t columns)
    : port_(port), line_(line), columns_(columns), held_(size), confirmed_(size) {}

std::vector<int> Table::held() const {
    std::vector<int> numbers;
    for (const std::optional<int> number : held_) {
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

void Table::invalidate() {
    doubt();
    std::ranges::fill(held_, std::optional<int>());
}

void Table::doubt() {
    std::ranges::fill(confirmed_, std::optional<int>());
    ++revision_;
}

Result<> Table::readRow(std::size_t first, std::size_t size, Reading reading) {
    LET_OR_RETURN(numbers, port_.read(first, std::span(held_).subspan(first, size), reading));
    CAMTUNE_ASSERT(numbers.size() >= size && first + numbers.size() <= held_.size());
    for (std::size_t i = 0; i < numbers.size(); ++i)
        held_[first + i] = confirmed_[first + i] = numbers[i];
    ++revision_;
    return {};
}

Result<bool> Table::confirm(std::optional<Duration> budget, Reading reading, const Progress& progress) {
    const auto open = static_cast<std::size_t>(std::ranges::count(confirmed_, std::optional<int>()));
    if (open == 0)
        return true;
    LET_OR_RETURN(rowSize, port_.rowSize(TablePort::Direction::Read, open, budget));
    const TimePoint start = line_.now();
    for (std::size_t first = 0; first < held_.size(); first += rowSize) {
        if (const std::span row = std::span(confirmed_).subspan(first, rowSize);
            std::ranges::find(row, std::optional<int>()) == row.end())
            continue;
        if (budget && line_.now() - start > *budget)
            return false;
        RETURN_ON_ERROR(readRow(first, rowSize, reading));
        if (progress)
            progress(static_cast<int>((first + rowSize) / columns_), static_cast<int>(held_.size() / columns_));
    }
    return true;
}

Result<bool> Table::confirmWhole(Reading reading, const Progress& progress) {
    const std::size_t interruptions = line_.interruptions();
    const std::size_t unanswered = line_.unanswered();
    RETURN_ON_ERROR(confirm({}, reading, progress));
    if (line_.interruptions() == interruptions)
        return true;
    const PartlyKnown first = held_;
    doubt();
    RETURN_ON_ERROR(confirm({}, reading, progress));
    // Without a silence, a difference is a quick look that a fault has spoilt.
    return held_ == first || line_.unanswered() == unanswered;
}

Result<bool> Table::stillHolds(const std::set<std::size_t>& places) {
    const PartlyKnown before = held_;
    LET_OR_RETURN(rowSize, port_.rowSize(TablePort::Direction::Read, places.size(), {}));
    std::set<std::size_t> rows;
    for (const std::size_t place : places)
        rows.insert(place / rowSize * rowSize);
    for (const std::size_t first : rows) {
        RETURN_ON_ERROR(readRow(first, rowSize, Reading::Thorough));
        if (held_ != before) {
            invalidate();
            return false;
        }
    }
    return true;
}

std::vector<std::size_t> Table::differingRows(std::span<const int> wanted, std::size_t rowSize) const {
    std::vector<std::size_t> rows;
    for (std::size_t first = 0; first < wanted.size(); first += rowSize)
        if (!std::ranges::equal(std::span(held_).subspan(first, rowSize), wanted.subspan(first, rowSize),
                                std::equal_to()))
            rows.push_back(first);
    return rows;
}

Result<std::size_t> Table::rowSizeToWrite(std::span<const int> wanted, std::optional<Duration> budget) {
    CAMTUNE_ASSERT(wanted.size() == held_.size());
    return port_.rowSize(TablePort::Direction::Write, differingRows(wanted, 1).size(), budget);
}

Result<> Table::send(std::span<const int> wanted, std::optional<Duration> budget, const Progress& progress) {
    LET_OR_RETURN(rowSize, rowSizeToWrite(wanted, budget));
    std::vector<std::size_t> rows = differingRows(wanted, rowSize);
    const auto distanceOf = [&](std::size_t first) {
        int farthest = 0;
        for (std::size_t i = first; i < first + rowSize; ++i)
            farthest = std::max(farthest, held_[i] ? std::abs(*held_[i] - wanted[i]) : INT_MAX);
        return farthest;
    };
    // While a drag outruns the link, what is furthest off goes first.
    if (budget)
        std::ranges::stable_sort(rows, std::greater(), distanceOf);

    const TimePoint start = line_.now();
    const std::size_t faults = line_.faults();
    Result<> result;
    for (std::size_t done = 0; result && done < rows.size() && !(budget && line_.now() - start > *budget); ++done) {
        RETURN_ON_ERROR(line_.requireRunning());
        const std::size_t first = rows[done];
        result = port_.write(first, wanted.subspan(first, rowSize), held_, progress);
        for (std::size_t i = first; i < first + rowSize; ++i) {
            held_[i] = result ? std::optional(wanted[i]) : std::nullopt;
            confirmed_[i].reset();
        }
        ++revision_;
        if (progress)
            progress(static_cast<int>(done + 1), static_cast<int>(rows.size()));
    }
    // A request that was repeated may first have gone to another index.
    if (line_.faults() != faults)
        doubt();
    return result;
}

Result<Table::Outcome> Table::write(std::span<const int> wanted, const std::function<bool()>& isRight,
                                    const Progress& progress) {
    constexpr int mostAttempts = 8;
    constexpr int mostInVain = 3;
    for (int attempt = 0, inVain = 0; attempt < mostAttempts && inVain < mostInVain; ++attempt) {
        const PartlyKnown before = held_;
        const std::size_t unanswered = line_.unanswered();
        LET_OR_RETURN(rowSize, rowSizeToWrite(wanted, {}));
        const std::vector<std::size_t> sent = differingRows(wanted, rowSize);
        RETURN_ON_ERROR(send(wanted, {}, progress));
        // What did not arrive where it should may have arrived elsewhere.
        if (attempt > 0)
            doubt();
        RETURN_ON_ERROR(confirm({}, Reading::Quick, progress));
        if (isRight())
            return Outcome::Verified;
        // A fault costs a row here and there, but a power cycle takes all that came before it.
        const std::span earliest = std::span(sent).first(std::min<std::size_t>(sent.size(), 3));
        if (line_.unanswered() != unanswered && earliest.size() > 1 &&
            std::ranges::includes(differingRows(wanted, rowSize), earliest))
            return Outcome::Restarted;
        inVain += held_ == before ? 1 : 0;
    }
    return Outcome::NotKept;
}

} // namespace camtune
