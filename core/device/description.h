#pragma once

#include "core/base/wire.h"
#include "core/device/feature_names.h"
#include "core/device/flat_scheme.h"
#include "core/device/raw_values.h"
#include "core/device/values.h"

#include <QSet>
#include <QSize>
#include <QStringList>
#include <map>
#include <memory>
#include <variant>

namespace camtune {

class Node;
class RawAccess;
struct Settings;

enum class SensorColour { Mono, BayerRG, BayerGR, BayerGB, BayerBG, Rgb };

/// Whole sets of settings that the camera keeps by number.
struct MemoryBanks {
    int lastWritable = 0;
    int last = 0;
    int powerOn = 0;
    int factory = 0;
};

/// Which entries of LUTIndex make up the table.
struct TableIndex {
    qint64 first = 0;
    qint64 step = 1;
};

/// What decides how a GenApi persistence file must be written for GenICam's own library to verify it.
struct PersistenceFacts {
    enum class TableForm {
        Steps,     ///< LUTIndex and LUTValue.
        BigEndian, ///< LUTValueAll, with 4 bytes for each step.
        LittleEndian,
        Comments, ///< The library cannot verify the table, or cannot send it.
    };

    QString device;                  ///< The line that names the camera.
    QSet<QString> unmarkedSelectors; ///< Those that the library takes for settings, since they lack pSelected.
    TableForm table = TableForm::Steps;
};

/// How a camera keeps its settings while it is off.
enum class PowerOnMemory { None, Readable, Unreadable };

/// Whether further changes may be made to keep the camera's rules.
enum class Adjust {
    No,
    Yes,
    OrSkip, ///< As Yes, and a value that the camera cannot take is left out. For the settings of a related model.
};

/// What comes of a change, besides the values that were asked for.
struct Change {
    Assignments adjustments; ///< What had to change besides.
    QStringList reasons;     ///< The rules that called for those.
    QStringList warnings;
    QStringList skipped; ///< Each value that has been left out, with the reason.
    RawBits decided{};   ///< What the change has decided, whether it had to be written or was so already.
};

/// A value for those features of a name that a camera has, if they can take it.
struct OptionalSetting {
    std::variant<FeatureName, FamilyName> name;
    std::variant<double, ChoiceName> value;
};

using OptionalSettings = std::vector<OptionalSetting>;

/// What a camera holds under the values of its selectors.
struct SelectedValues {
    Assignments features;
    std::map<QString, GammaTable> tables; ///< By channel, if there are several.
};

/// One thing in which two states differ, in words.
struct StateItem {
    QString name;
    QString value{};                  ///< Empty for what has no short value, as the gamma curve.
    const Feature* feature = nullptr; ///< Null for a table, or a register that no feature names.

    bool operator==(const StateItem&) const = default;
};

using StateItems = std::vector<StateItem>;

/// Adds the item, unless it is there already.
void addOnce(StateItems& items, StateItem item);
/// Each as "Gain = 6 dB", or by its name alone.
QStringList inWords(const StateItems& items);

/// All that is known of a camera model without asking a camera. A driver derives its own from it.
/// It never changes once it has been read, so any thread may use it.
struct Description : std::enable_shared_from_this<Description> {
    Description() = default;
    Description(const Description&) = delete;
    Description& operator=(const Description&) = delete;
    virtual ~Description() = default;

    QString id;
    QString name;
    QString vendor;
    QString summary;
    QString protocolName; ///< It names the driver.
    QString family;       ///< If not empty, a preset of any model whose id starts so applies as far as it fits.
    QString simulator;    ///< The id of the simulated camera that stands in for it, if any.

    QSize sensorSize;
    SensorColour colour = SensorColour::Mono;
    bool flipsKeepColours = false; ///< A flip moves the region by a pixel, so that the Bayer order stays.
    bool followsSfnc =
        false; ///< The region counts flipped and binned pixels, and PixelFormat names the order of the colours.
    bool lineScan = false;
    int depth = 8; ///< Bits a sample, unless a BitDepth feature says otherwise.

    Features listed;                   ///< Those that users see, in the order of the panel.
    Features hidden;                   ///< Those that only CamTune uses.
    std::map<QString, QString> absent; ///< Features of sister models, and why this one lacks them.
    QStringList identityNames;         ///< Of what Camera::identify() gives.
    bool comesFromCamera = false;   ///< The camera carries its description, so until it is connected `listed` is empty.
    bool readsOnDemand = false;     ///< It has too many features to read them all at once.
    bool valuesMoveUnseen = false;  ///< A write may move other values in ways that the description does not tell.
    bool resetLoadsSet = false;     ///< The defaults are known only by loading the factory's set or memory bank.
    bool backupCountsValues = true; ///< Otherwise a backup has a fixed list of values, in which a gap shows.
    bool tellsModel = true;         ///< Otherwise connecting can only check that its values are plausible.
    bool hasLookalikes = false;     ///< Connecting tests for signs of a similar model.

    // What the camera's abilities will be, for use before it is connected.
    std::vector<Baud> bauds; ///< In rising order.
    /// The byte with which a write begins, if no checksum or end byte must follow for the camera to carry it out.
    std::optional<std::uint8_t> bareWriteStart;
    bool changesBaud = false;
    std::optional<TableShape> tableShape;
    bool tableReadable = true; ///< Otherwise a table is only ever accepted, and never verified.
    TableIndex tableIndex;
    QStringList tableChannels; ///< If there are several tables of that shape.
    QStringList userSets;      ///< Those that can be stored to.
    int defectSlots = 0;
    bool defectsWritable = true;
    bool defectsFromOne = false;         ///< As is assumed at first.
    bool storesOnlyWhileStopped = false; ///< The maker wants no frames grabbed while a user set is saved or loaded.
    bool hasConsole = false;
    PowerOnMemory powerOnMemory = PowerOnMemory::None;
    bool startsWithDefaults = false; ///< It has no memory at all, and not only none that CamTune can write.
    std::optional<MemoryBanks> memoryBanks;
    bool hasFiles = false;
    std::optional<FlatScheme> flatScheme;
    std::optional<PersistenceFacts> persistence; ///< Only for a GenICam camera.
    /// Null for a camera that has no registers to show.
    virtual const RawAccess* rawAccess() const { return nullptr; }

    /// These give null or nothing for a feature that the camera lacks.
    const Feature* find(FeatureName known) const;
    const Feature* find(FamilyName kind, int number) const { return named(kind.text() + QString::number(number)); }
    Features find(FamilyName kind) const;
    Assignments resolve(const OptionalSettings& settings) const;
    /// For what a FlatScheme names, which may be hidden.
    Result<const Feature*> requireEvenHidden(const QString& featureName) const;
    Result<Assignments> resolveNamed(const FlatScheme::Values& values) const;
    /// For a name that the user has typed, in any letter case.
    virtual Result<const Feature*> require(const QString& typed) const;

    /// What a reset gives, as far as it is known. A default in dB can depend on the calibration among `present`.
    virtual Settings defaults(const RawValues& present = {}) const = 0;
    /// The settings that a whole state means, if that can be told without the camera.
    virtual std::optional<Settings> decode(const RawValues& state) const;
    /// The values after a change, or why it would be refused, as far as can be told without the camera.
    virtual Result<Settings> foresee(const Settings& present, std::span<const Assignment> assignments,
                                     Adjust adjust) const;
    /// What can be refused whatever the camera holds, such as a name that is given twice.
    virtual Result<> precheck(std::span<const Assignment> assignments) const;

    /// Where `values` differ from `other`. Both may be parts of `present`.
    StateItems differences(const RawValues& values, const RawValues& other, const RawValues& present,
                           Naming naming) const;
    /// All of `values`.
    StateItems itemsIn(const RawValues& values, const RawValues& present, Naming naming) const;
    QStringList describe(const RawValues& values, const RawValues& other, const RawValues& present,
                         Naming naming) const {
        return inWords(differences(values, other, present, naming));
    }
    /// `state`, with each setting that differs between `before` and `after` as it is in `after`. All three are whole
    /// states. A setting is taken whole, also where it spans several raw values or shares one.
    virtual RawValues withEdit(const RawValues& state, const RawValues& before, const RawValues& after) const;
    virtual SelectedValues selectedIn(const RawValues& /*values*/) const { return {}; }
    virtual RawKeys calibrationKeys() const { return {}; }
    RawValues calibrationIn(const RawValues& values) const;
    /// Without what a backup holds only for the record, such as the baud rate.
    virtual RawValues settingsIn(const RawValues& values) const { return values; }
    /// `base`, with the given bits as `top` has them.
    virtual QString blend(const QString& /*key*/, const QString& /*base*/, const QString& top,
                          std::uint32_t /*bits*/) const {
        return top;
    }
    /// Refuses values that a camera in the state `present` would not take, as far as can be told without it.
    virtual Result<> precheckValues(const RawValues& /*present*/, const RawValues& /*values*/) const { return {}; }

    /// In a table of a backup file, this says how many other values it has.
    static inline const QString countKey = "values";
    /// A table of a backup file. It throws Mistake, also if a value is missing.
    virtual RawValues readRawValues(const Node& table) const;

    /// What other software may find wrong if Camera::rest() has failed, and the remedy.
    virtual QString riskWithoutRest() const;
    /// The camera's page of the manual, as Markdown in English.
    virtual QString referencePage() const = 0;

    /// Why a command that was typed into the console must not be sent unasked. Empty for a harmless one.
    virtual Result<QString> dangerOfTyped(const QString& /*command*/, bool /*readOnly*/) const { return QString(); }

    /// Whether an automatic control moves the raw value in that state, although nothing locks it.
    virtual bool movesByItself(const QString& /*key*/, const RawValues& /*state*/) const { return false; }

protected:
    virtual const Feature* named(const QString& featureName) const;
    /// As differences(), for the values of KeyKind::Setting.
    virtual StateItems settingDifferences(const RawValues& values, const RawValues& other, const RawValues& present,
                                          Naming naming) const = 0;
    /// Values that differ from these in every setting that they hold.
    virtual RawValues unlike(const RawValues& /*values*/) const { return {}; }
    /// The key and the value of a setting in a backup file. It throws Mistake.
    virtual std::pair<QString, QString> readSetting(const Node& entry) const = 0;
};

using DescriptionPtr = std::shared_ptr<const Description>;

/// In the order in which they are first named.
QStringList categoriesOf(const Description& description);
/// The feature's label away from its panel, in the user's language. One that others share, as "Red", gets its category.
QString labelOf(const Description& description, const Feature& feature);

/// Says that a preset or a backup lacks those of the features that the camera does not tell. Empty if there are none.
QString describeWriteOnly(const Features& lacking);

/// "NAME=VALUE", with a known and writable name and a value of the right type.
Result<Assignment> parseAssignment(const Description& description, const QString& text);
Result<Assignment> parseAssignment(const Description& description, const QString& name, const QString& value);

Result<> requireOwnBaud(const Description& description, Baud baud);
Result<> requireGammaTable(const Description& description);
Result<> requireReadableTable(const Description& description);
QString whyNoDefectTable(const Description& description);
Result<> requireDefectTable(const Description& description);
Result<> requireWritableDefects(const Description& description);
Result<> requireFlatField(const Description& description);
Result<> requireFlatTable(const Description& description);

} // namespace camtune
