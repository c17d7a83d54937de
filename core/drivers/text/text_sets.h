#pragma once

#include "core/drivers/text/text_values.h"

namespace camtune {

/// A text camera's user sets, or the tables that it saves apart from them.
class TextSetMemory final : public SetMemory {
public:
    enum class Holds { Settings, GammaTable, FlatField };

    TextSetMemory(Holds holds, const TextDescription& description, TextLine& line, TextValues& values);

    Result<std::optional<QString>> powerOnSet() override;
    Result<> save(const QString& set) override;
    Result<> load(const QString& set) override;
    Result<> choose(const QString& set) override;
    bool canPutBack() const override;

private:
    Result<> saveEach();
    Result<> loadOnce(const QString& set);
    Result<> tellChecked(const Step& step, const Request& request);
    Result<> tell(const Steps& steps, const QString& set, const QString& meaning, TextLine::Repeat repeat);

    Holds holds_;
    TextSets sets_;
    const TextDescription& description_;
    TextLine& line_;
    TextValues& values_;
    std::optional<QString> chosen_; ///< By this connection.
};

} // namespace camtune
