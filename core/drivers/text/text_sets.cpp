#include "core/drivers/text/text_sets.h"

#include <QRegularExpression>

namespace camtune {
namespace {

using Holds = TextSetMemory::Holds;

TextSets setsHolding(Holds holds, const TextDescription& description) {
    if (holds == Holds::GammaTable)
        return {description.sets->numbers, {}, {{*description.table->save}}, {{*description.table->load}}};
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
                           sets.isStartFixed      ? SetMemory::Choice::Fixed
                           : !sets.choose.empty() ? SetMemory::Choice::ByCommand
                                                  : SetMemory::Choice::ByLoading,
                           sets.load.empty() ? SetMemory::Loading::OnlyIfAsked : SetMemory::Loading::LosesUnknown,
                           std::ranges::none_of(sets.save, &Step::namesSet),
                           sets.current.has_value()};
    for (const int number : sets.numbers)
        facts.sets << nameOfSetHolding(holds, number);
    return facts;
}

} // namespace

TextSetMemory::TextSetMemory(Holds holds, const TextDescription& description, TextLine& line, TextValues& values)
    : SetMemory(factsOfSets(holds, setsHolding(holds, description))), holds_(holds),
      sets_(setsHolding(holds, description)), description_(description), line_(line), values_(values) {}

Result<std::optional<QString>> TextSetMemory::powerOnSet() {
    if (!sets_.current)
        return sets_.isStartFixed || (holds_ == Holds::FlatField && facts.sets.size() == 1) ? facts.sets.front()
                                                                                            : chosen_;
    LET_OR_RETURN(numbers, line_.ask({*sets_.current, {}, reading(Text::tr("the power-on set"))}));
    return nameOfSetHolding(holds_, static_cast<int>(numbers.front()));
}

bool TextSetMemory::canPutBack() const {
    return values_.outOfRange().empty();
}

Result<> TextSetMemory::tellChecked(const Step& step, const Request& request) {
    constexpr int mostAttempts = 5;
    const QString& sent = request.fields.at(Hole::Value);
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        RETURN_ON_ERROR(line_.tell(request));
        RETURN_ON_ERROR(line_.askText({*step.check, {}, reading(Text::tr("the verdict"))}));
        const std::optional<Numbers> number = step.write.numbers.parse(sent);
        if (plainText(line_.lastValue()) == plainText(sent) ||
            (number && step.check->numbers.parse(line_.lastValue()) == number))
            return {};
    }
    return fail(ErrorKind::Refused, Text::tr("The camera accepts \"%1\", but then holds %2.")
                                        .arg(description_.link.shown(request.text(description_.link)),
                                             description_.link.shown(line_.lastValue())));
}

Result<> TextSetMemory::tell(const Steps& steps, const QString& set, const QString& meaning, TextLine::Repeat repeat) {
    const int number = QString(set).remove(QRegularExpression("^\\D+")).toInt();
    for (const Step& step : steps) {
        const Request request{
            step.write, step.fieldsFor(number), {.kind = Intent::Kind::Write, .run = {}, .label = meaning.arg(number)}};
        // A camera that has restarted meanwhile has forgotten the earlier steps.
        RETURN_ON_ERROR(step.check ? tellChecked(step, request)
                                   : line_.tell(request, steps.size() > 1 ? TextLine::Repeat::IfRefused : repeat));
    }
    return {};
}

Result<> TextSetMemory::saveEach() {
    // What is known has been checked against a power cycle. A fresh reading might hold what the camera starts with.
    RETURN_ON_ERROR(values_.read(values_.unread(description_.stateAddresses())));
    const Registers all = overlaid(values_.known(), values_.accepted());
    for (const TextCommand& command : description_.commands) {
        const Registers words = restricted(all, command.addresses());
        if (!command.store || words.empty())
            continue;
        const RegisterRun run = runsOf(words).front();
        RETURN_ON_ERROR(line_.tell({*command.store,
                                    {{Hole::Value, command.store->numbers.format(numbersIn(run))}},
                                    {.kind = Intent::Kind::Write, .page = Page::PowerOn, .run = run, .label = {}}}));
    }
    return {};
}

Result<> TextSetMemory::save(const QString& set) {
    if (sets_.save.empty())
        return saveEach().map_error([](const Error& error) {
            return Error{error.kind, error.message + ' ' + Text::tr("Only some settings may be stored. Store again.")};
        });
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
    constexpr int mostAttempts = 4;
    Result<> loaded = loadOnce(set);
    // Several steps are repeated together.
    for (int attempt = 1; attempt < mostAttempts && sets_.load.size() > 1 && !loaded &&
                          (loaded.error().kind == ErrorKind::NoAnswer || loaded.error().kind == ErrorKind::Garbled);
         ++attempt)
        loaded = loadOnce(set);
    return loaded;
}

Result<> TextSetMemory::loadOnce(const QString& set) {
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
        RETURN_ON_ERROR(tell(sets_.choose, set, Text::tr("start with the set %1"), TextLine::Repeat::Freely));
        chosen_ = set;
        LET_OR_RETURN(present, powerOnSet());
        if (present == set)
            return {};
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not take %1 as its power-on set.").arg(set));
}

} // namespace camtune
