#pragma once

#include "core/device/driver.h"
#include "core/drivers/text/text_line.h"

namespace camtune {

/// The gamma table of a text camera: by an index in each request, behind a selector, or as one stream.
class TextGamma final : public GammaPort {
public:
    TextGamma(Driver& driver, const TextTable& table, Access access, TextLine& line, Channel& channel)
        : driver_(driver), table_(table), layout_(table.layout), access_(access), line_(line), channel_(channel) {}

    Result<std::size_t> rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) override;
    Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                  Reading reading) override;
    Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                   const Progress& progress) override;
    Duration timeToSend() const override;
    QString warning() const override { return translated(table_.warning); }

    /// Puts the selector back.
    Result<> rest();
    Result<QStringList> restoreIndex(const Selection& home);

private:
    Request requestFor(const Dialogue& dialogue, std::size_t first, Intent (*intent)(const QString&)) const;
    Request writeRequest(std::size_t first, std::span<const int> row) const;
    Result<Numbers> readIndex(const std::optional<Numbers>& expected = {});
    Result<> select(const Request& request);
    Result<> streamOnce(std::span<const int> steps, const Progress& progress);

    Driver& driver_;
    const TextTable& table_;
    const ArrayLayout& layout_;
    Access access_;
    TextLine& line_;
    Channel& channel_;
    std::optional<Numbers> home_; ///< Where the selector belongs, while it may be elsewhere.
};

} // namespace camtune
