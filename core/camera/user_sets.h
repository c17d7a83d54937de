#pragma once

#include "core/device/driver_parts.h"

namespace camtune {

class Unit;

/// Reads, saves and verifies the sets of one SetMemory. A set can be read only by loading it over the live state, so
/// that state is journalled first, and put back afterwards. Every call but the first two needs a transaction.
/// `live` is always the whole present state, as Unit::readWhole() gives it.
class UserSets {
public:
    UserSets(Unit& unit, SetMemory& memory) : unit_(unit), memory_(memory) {}

    /// Of a whole state, what a set of this memory may hold.
    RawValues partIn(const RawValues& state) const;
    /// The set that a name means, in any letter case. No name means the power-on set, or else the first.
    Result<QString> resolve(const QString& name);

    struct Survey {
        std::map<QString, RawValues> sets; ///< Those that could be read, or else are assumed to be known.
        QString powerOn;                   ///< Empty if it is not known.
        RawValues start;                   ///< What the camera starts with.
        bool isCertain = false; ///< The power-on set was read, and the camera named it or it is as the record says.
        bool isGuessed = false; ///< It is only the nearest one. The camera may never have had these values.
    };
    /// What is known without loading anything. A power-on set that is not known has the choice's key as its name.
    Result<Survey> assume(const RawValues& live);
    /// Whether sets can be read without losing what cannot be put back.
    bool mayLoad() const;
    /// Reads these sets and the power-on set. If the camera does not tell which that is, it is the one that is nearest
    /// to what the unit record says.
    Result<Survey> survey(const QStringList& sets, const RawValues& live);

    struct Saved {
        RawValues notKept;       ///< Only tables.
        bool isVerified = false; ///< The set was loaded, and the load was seen to have an effect.
    };
    /// Saves the live state, loads it, and compares. It fails if a setting is not kept. `earlier` is what the set held.
    /// On a camera that chooses by loading, it is then the power-on set.
    Result<Saved> save(const QString& set, const RawValues& live, const RawValues& earlier);
    /// Makes it the power-on set, and leaves the live state as it is.
    Result<> startWith(const QString& set);

    /// Journals all that a load may replace, loads the set, and gives what the camera then holds of partIn().
    Result<RawValues> loadForGood(const QString& set, const RawValues& live);
    /// Loads the set unless it is the power-on set already. It gives what that has replaced, apart from `known`.
    Result<RawValues> chooseByLoading(const QString& set, const RawKeys& known);

private:
    bool holdsOnlyTable() const { return memory_.facts.choiceKey != powerOnSetKey; }
    /// What the camera tells, or else what CamTune last chose.
    Result<std::optional<QString>> likelyPowerOnSet();
    Result<RawValues> replacedByLoading(const RawValues& live);
    /// Runs `work`, which may load sets, and then puts all back.
    Result<> temporarily(const RawValues& live, const Work& work);
    Result<RawValues> readPart(const RawKeys& known = {});
    /// ErrorKind::Refused means that the set cannot be loaded, as if it has never been saved.
    Result<RawValues> load(const QString& set);
    /// As load(). A table that the set does not hold is given as `start` has it.
    Result<RawValues> readSet(const QString& set, const RawValues& start);
    /// Whether the power-on set must be found among all.
    enum class Search { None, Nearest };
    Result<Survey> readSets(const QStringList& sets, const Survey& assumed, Search search);
    Result<> loadProvably(const QString& set);
    /// Moves one value a little, so that a load that has no effect shows. It gives the value from before.
    Result<RawValues> plantCanary(int attempt);
    /// Whether a save has worked, although the set lacks these. A set of settings need not hold tables.
    bool isKept(const RawValues& missing) const;
    Result<> sendSave(const QString& set);
    Result<RawValues> saveAndCompare(const QString& set, const RawValues& live, const RawValues& earlier);

    Unit& unit_;
    SetMemory& memory_;
    bool hadCanary_ = false; ///< At the last load.
};

} // namespace camtune
