#include "core/drivers/text/text_sets.h"

#include <QRegularExpression>

namespace camtune {
namespace {

using Holds = TextSetMemory::Holds;

TextSets setsHolding(Holds holds, const TextDescription& description) {
    if (holds == Holds::GammaTable)
        return {description.sets->numbers, {}, *description.table->save, *description.table->load, {}, {}};
    return holds == Holds::FlatField ? *description.flatTable->banks : *description.sets;
}

QString nameOfSetHolding(Holds holds, int number) {
    return holds == Holds::Settings ? nameOfSet(number)
                                    : (holds == Holds::GammaTable ? "Table" : "Bank") + QString::number(number);
}

SetMemory::Facts factsOfSets(Holds holds, const TextSets& sets) {
    SetMemory::Facts facts{{},
                           sets.factory ? nameOfSet(*sets.factory) : QString(),
                           holds == Holds::Settings     ? powerOnSetKey
                           : holds == Holds::GammaTable ? powerOnTableKey
                                                        : powerOnFlatKey,
                           sets.choose ? SetMemory::Choice::ByCommand : SetMemory::Choice::ByLoading,
                           SetMemory::Loading::LosesUnknown};
    for (const int number : sets.numbers)
        facts.sets << nameOfSetHolding(holds, number);
    return facts;
}

} // namespace

TextSetMemory::TextSetMemory(Holds holds, const TextDescription& description, TextLine& line, TextValues& values)
    : SetMemory(factsOfSets(holds, setsHolding(holds, description))), holds_(holds),
      sets_(setsHolding(holds, description)), line_(line), values_(values) {}

Result<std::optional<QString>> TextSetMemory::powerOnSet() {
    if (!sets_.current)
        return holds_ == Holds::FlatField && facts.sets.size() == 1 ? facts.sets.front() : chosen_;
    LET_OR_RETURN(numbers, line_.ask({*sets_.current, {}, reading(Text::tr("the power-on set"))}));
    return nameOfSetHolding(holds_, static_cast<int>(numbers.front()));
}

Result<> TextSetMemory::tell(const Dialogue& dialogue, const QString& set, const QString& meaning,
                             TextLine::Repeat repeat) {
    const QString number = QString::number(QString(set).remove(QRegularExpression("^\\D+")).toInt());
    return line_.tell(
        {dialogue, {{Hole::Set, number}}, {.kind = Intent::Kind::Write, .run = {}, .label = meaning.arg(number)}},
        repeat);
}

Result<> TextSetMemory::save(const QString& set) {
    // Some cameras start with the set that was last saved, too.
    if (facts.choice == Choice::ByLoading && chosen_ != set)
        chosen_.reset();
    return tell(sets_.save, set,
                holds_ == Holds::Settings     ? Text::tr("save the set %1")
                : holds_ == Holds::GammaTable ? Text::tr("save the gamma table %1")
                                              : Text::tr("save the flat-field bank %1"),
                TextLine::Repeat::IfRefused);
}

Result<> TextSetMemory::load(const QString& set) {
    if (holds_ == Holds::Settings)
        values_.invalidateAll();
    const std::optional<QString> before = chosen_;
    if (facts.choice == Choice::ByLoading)
        chosen_.reset();
    Result<> loaded = tell(sets_.load, set,
                           holds_ == Holds::Settings     ? Text::tr("load the set %1")
                           : holds_ == Holds::GammaTable ? Text::tr("load the gamma table %1")
                                                         : Text::tr("load the flat-field bank %1"),
                           TextLine::Repeat::Freely);
    if (facts.choice == Choice::ByLoading && (loaded || loaded.error().kind == ErrorKind::Refused))
        chosen_ = loaded ? set : before;
    return loaded;
}

Result<> TextSetMemory::choose(const QString& set) {
    constexpr int mostAttempts = 3;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        RETURN_ON_ERROR(tell(*sets_.choose, set, Text::tr("start with the set %1"), TextLine::Repeat::Freely));
        chosen_ = set;
        LET_OR_RETURN(present, powerOnSet());
        if (present == set)
            return {};
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not take %1 as its power-on set.").arg(set));
}

} // namespace camtune
