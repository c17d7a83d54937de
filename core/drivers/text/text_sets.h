#pragma once

#include "core/drivers/text/text_values.h"

namespace camtune {

/// The user sets of a text camera, or the places where it saves its gamma table apart from them. Both go by the
/// numbers of the sets.
class TextSetMemory final : public SetMemory {
public:
    enum class Holds { Settings, GammaTable };

    TextSetMemory(Holds holds, const TextDescription& description, TextLine& line, TextValues& values);

    Result<std::optional<QString>> powerOnSet() override;
    Result<> save(const QString& set) override;
    Result<> load(const QString& set) override;
    Result<> choose(const QString& set) override;

private:
    Result<> tell(const Dialogue& dialogue, const QString& set, const QString& meaning, TextLine::Repeat repeat);

    bool holdsTable_;
    const TextDescription& description_;
    TextLine& line_;
    TextValues& values_;
    std::optional<QString> chosen_; ///< By this connection.
};

} // namespace camtune
