#include "core/drivers/text/text_sets.h"

#include <QRegularExpression>

namespace camtune {
namespace {

SetMemory::Facts factsOfSets(TextSetMemory::Holds holds, const TextDescription& description) {
    const TextSets& sets = *description.sets;
    SetMemory::Facts facts{
        description.userSets, {}, powerOnTableKey, SetMemory::Choice::ByLoading, SetMemory::Loading::LosesUnknown};
    if (holds == TextSetMemory::Holds::GammaTable) {
        facts.sets.replaceInStrings("UserSet", "Table");
        return facts;
    }
    facts.factory = sets.factory ? nameOfSet(*sets.factory) : QString();
    facts.choiceKey = powerOnSetKey;
    facts.choice = sets.choose ? SetMemory::Choice::ByCommand : SetMemory::Choice::ByLoading;
    return facts;
}

} // namespace

TextSetMemory::TextSetMemory(Holds holds, const TextDescription& description, TextLine& line, TextValues& values)
    : SetMemory(factsOfSets(holds, description)), holdsTable_(holds == Holds::GammaTable), description_(description),
      line_(line), values_(values) {}

Result<std::optional<QString>> TextSetMemory::powerOnSet() {
    if (holdsTable_ || !description_.sets->current)
        return chosen_;
    LET_OR_RETURN(numbers, line_.ask({*description_.sets->current, {}, reading(Text::tr("the power-on set"))}));
    return nameOfSet(static_cast<int>(numbers.front()));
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
    return holdsTable_
               ? tell(*description_.table->save, set, Text::tr("save the gamma table %1"), TextLine::Repeat::IfRefused)
               : tell(description_.sets->save, set, Text::tr("save the set %1"), TextLine::Repeat::IfRefused);
}

Result<> TextSetMemory::load(const QString& set) {
    if (!holdsTable_)
        values_.invalidateAll();
    const std::optional<QString> before = chosen_;
    if (facts.choice == Choice::ByLoading)
        chosen_.reset();
    Result<> loaded =
        holdsTable_
            ? tell(*description_.table->load, set, Text::tr("load the gamma table %1"), TextLine::Repeat::Freely)
            : tell(description_.sets->load, set, Text::tr("load the set %1"), TextLine::Repeat::Freely);
    if (facts.choice == Choice::ByLoading && (loaded || loaded.error().kind == ErrorKind::Refused))
        chosen_ = loaded ? set : before;
    return loaded;
}

Result<> TextSetMemory::choose(const QString& set) {
    constexpr int mostAttempts = 3;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        RETURN_ON_ERROR(
            tell(*description_.sets->choose, set, Text::tr("start with the set %1"), TextLine::Repeat::Freely));
        chosen_ = set;
        LET_OR_RETURN(present, powerOnSet());
        if (present == set)
            return {};
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not take %1 as its power-on set.").arg(set));
}

} // namespace camtune
