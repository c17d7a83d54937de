#include "core/base/text.h"
#include "core/drivers/genicam/genicam_description.h"
#include "core/drivers/genicam/genicam_flat.h"
#include "core/drivers/genicam/persistence_facts.h"

#include <bit>

namespace camtune {

/// Fills a GenicamDescription. It asks the camera only what decides the abilities, since every read takes time on a
/// serial link.
class GenicamReader {
public:
    GenicamReader(GenicamDescription& description, CameraNodes& nodes)
        : description_(description), rules_(description.rules), nodes_(nodes), xml_(nodes.xml()) {}

    Result<> read() {
        if (!xml_.find("Root"))
            return badInput(Text::tr("The GenICam description has no category Root, and so lists no feature."));
        addCategory(*xml_.find("Root"), 0);
        if (description_.features_.size() > mostFeatures)
            return fail(
                ErrorKind::Mismatch,
                Text::tr("The GenICam description lists more than %1 features, which is the most that CamTune takes.")
                    .arg(mostFeatures));
        findSelectors();
        findDependencies();
        findAutomatics();
        RETURN_ON_ERROR(findWhatIsLacking());
        RETURN_ON_ERROR(readIdentityAndSensor());
        RETURN_ON_ERROR(findTable());
        RETURN_ON_ERROR(findDefectScheme());
        LET_OR_RETURN(flat, findFlatScheme(nodes_, description_.sensorSize.width(),
                                           std::bind_front(&GenicamReader::hasAll, this)));
        if (flat) {
            description_.flatScheme = flat->common;
            description_.flatAccess = *flat;
            ofAbilities_ << flat->uses;
        }
        RETURN_ON_ERROR(findUserSets());
        LET_OR_RETURN(hasFiles, hasAll({"FileSelector", "FileOperationSelector", "FileOperationExecute", "FileOpenMode",
                                        "FileAccessBuffer", "FileAccessLength"}));
        description_.hasFiles = hasFiles;
        description_.persistence = persistenceFactsOf(description_, xml_);
        decideWhatIsCopied();
        return nodes_.release();
    }

private:
    static constexpr std::size_t mostFeatures = 10'000;
    static constexpr int deepestCategory = 16;

    static QString labelIn(const XmlNode& node) {
        static const QRegularExpression wordStart("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_");
        const QString given = node.text("DisplayName").simplified();
        return given.isEmpty() ? QString(node.name).replace(wordStart, " ") : given;
    }

    static std::optional<FeatureType> typeOf(const XmlNode& node) {
        static const std::map<QString, FeatureType> types{
            {"Integer", FeatureType::Integer},      {"IntReg", FeatureType::Integer},
            {"MaskedIntReg", FeatureType::Integer}, {"StructEntry", FeatureType::Integer},
            {"IntConverter", FeatureType::Integer}, {"IntSwissKnife", FeatureType::Integer},
            {"Float", FeatureType::Quantity},       {"FloatReg", FeatureType::Quantity},
            {"Converter", FeatureType::Quantity},   {"SwissKnife", FeatureType::Quantity},
            {"Boolean", FeatureType::Boolean},      {"Enumeration", FeatureType::Choice},
            {"String", FeatureType::Text},          {"StringReg", FeatureType::Text},
            {"Register", FeatureType::Text},        {"Command", FeatureType::Command}};
        const auto found = types.find(node.kind);
        return found == types.end() ? std::nullopt : std::optional(found->second);
    }

    void addCategory(const XmlNode& category, int depth, bool visible = true) {
        visible &= category.text("Visibility") != "Invisible";
        for (const QString& name : category.texts("pFeature")) {
            const XmlNode* node = xml_.find(name);
            if (node && node->kind != "Category")
                addFeature(*node, labelIn(category), visible);
            else if (node && depth < deepestCategory && !std::exchange(visited_[name], true))
                addCategory(*node, depth + 1, visible);
        }
    }

    GenicamFeature* addFeature(const XmlNode& node, const QString& category, bool visible) {
        const std::optional<FeatureType> type = typeOf(node);
        if (!type || description_.node(node.name))
            return description_.byName_.value(node.name);
        GenicamFeature& feature = description_.features_.emplace_back();
        feature.name = feature.node = node.name;
        feature.label = labelIn(node);
        feature.category = category;
        feature.help =
            (node.text("Description").isEmpty() ? node.text("ToolTip") : node.text("Description")).simplified();
        feature.unit = xml_.inherited(node.name, "Unit").replace(QRegularExpression("^us$"), "µs");
        // The standard fixes the unit of these, and some makers leave it out.
        if (feature.unit.isEmpty() && type == FeatureType::Quantity &&
            QStringList{"ExposureTime", "ExposureTimeAbs"}.contains(node.name))
            feature.unit = "µs";
        feature.type = *type;
        feature.decimals = type == FeatureType::Quantity ? 6 : 0;
        readNotation(xml_, feature);
        feature.logarithmic =
            xml_.inherited(node.name, "Representation") == "Logarithmic" || node.name.startsWith("ExposureTime");
        const QString visibility = node.text("Visibility");
        // Chunks and events are no state of the camera, and fail without a frame or an event to belong to.
        const XmlNode* port = xml_.find(portOf(node.name));
        visible &= visibility != "Invisible" && node.kind != "Register" &&
                   !(port && !(port->text("ChunkID") + port->text("pChunkID") + port->text("EventID")).isEmpty());
        feature.level = !visible                 ? Level::Hidden
                        : visibility == "Guru"   ? Level::Guru
                        : visibility == "Expert" ? Level::Expert
                                                 : Level::Beginner;
        for (const XmlNode& entry : node.entries)
            feature.choices.push_back(
                {entry.name, labelIn(entry), {static_cast<std::uint32_t>(feature.choices.size())}, {}});
        readRestrictions(feature);
        description_.byName_.insert(node.name, &feature);
        description_.byFoldedName_.insert(node.name.toCaseFolded(), &feature);
        (visible ? description_.listed : description_.hidden).push_back(&feature);
        return &feature;
    }

    QString portOf(const QString& name) const {
        QString port = xml_.inherited(name, "pPort");
        for (const QString& input : port.isEmpty() ? xml_.valueChain(name).back()->texts("pVariable") : QStringList())
            if (port.isEmpty())
                port = xml_.inherited(input, "pPort");
        return port;
    }

    /// Whether the camera tells of a lock in a register, which the start of the frames may change.
    bool mayBeLockedByStream(const QString& name) const {
        QStringList locks;
        for (const XmlNode* link : xml_.valueChain(name))
            locks << link->texts("pIsLocked");
        QSet<QString> starters;
        for (const XmlNode* link : xml_.valueChain("AcquisitionStart"))
            starters << link->name;
        return std::ranges::any_of(xml_.inputsOf(locks), [&](const QString& input) {
            const XmlNode* node = xml_.find(input);
            const QStringList causes = node ? node->texts("pInvalidator") : QStringList();
            return node && node->isRegister() && node->text("AccessMode") == "RO" &&
                   (causes.empty() || starters.intersects({causes.begin(), causes.end()}));
        });
    }

    void readRestrictions(GenicamFeature& feature) const {
        const auto is = [&](const QRegularExpression& pattern) { return pattern.match(feature.name).hasMatch(); };
        feature.readOnly = is(rules_.linkControl);
        for (const XmlNode* link : xml_.valueChain(feature.name))
            feature.readOnly |= link->text("AccessMode") == "RO" || link->text("ImposedAccessMode") == "RO" ||
                                link->kind.endsWith("SwissKnife");
        feature.portable = !is(rules_.neverCopied) && !is(rules_.linkControl);
        feature.restorable = feature.writable() && feature.type != FeatureType::Command && feature.portable &&
                             feature.level != Level::Hidden;
        feature.pausesStream = is(rules_.geometry) || xml_.gatesOf(feature.name).contains("TLParamsLocked");
        feature.mayBeLockedByStream = mayBeLockedByStream(feature.name);
        const auto limit = [&](const char* tag) {
            const QString text = xml_.inherited(feature.name, tag);
            return text.startsWith("0x") ? static_cast<double>(text.toULongLong(nullptr, 16)) : text.toDouble();
        };
        feature.limits = feature.type == FeatureType::Boolean
                             ? Range{0, 1}
                             : Range{limit("Min"), std::max(limit("Min"), limit("Max"))};
        if (feature.type == FeatureType::Command)
            feature.danger =
                is(rules_.restarts)
                    ? Text::tr("It restarts the camera or its connection, and all that is not stored is lost.")
                : is(rules_.touchesFiles)       ? Text::tr("It can change the camera's files or firmware.")
                : is(rules_.touchesFactoryData) ? Text::tr("It can replace calibration or other data of the factory.")
                : is(rules_.touchesStoredData)
                    ? Text::tr("It replaces stored or present settings, and CamTune makes no backup first.")
                    : QString();
    }

    /// Also one that no category lists.
    GenicamFeature* featureFor(const QString& name) {
        return xml_.find(name) ? addFeature(*xml_.find(name), {}, false) : nullptr;
    }

    void findSelectors() {
        // Some descriptions give a plain setting, such as AcquisitionMode, pSelected children. To go through its values
        // would change what the camera does, so the name must agree.
        static const QRegularExpression selects("Select|Index");
        std::map<QString, QStringList> selectorsOf;
        for (const XmlNode& node : xml_.nodes()) {
            for (const QString& selected : node.texts("pSelected")) {
                if (node.name.contains(selects) &&
                    (typeOf(node) == FeatureType::Choice || typeOf(node) == FeatureType::Integer))
                    selectorsOf[selected] << node.name;
                else if (description_.node(node.name) && description_.node(selected))
                    description_.byName_[node.name]->affects << selected;
            }
        }
        for (const auto& [selector, pattern] : rules_.selectors)
            for (const GenicamFeature& feature : description_.features_)
                if (description_.node(selector) && pattern.match(feature.name).hasMatch())
                    selectorsOf[feature.name] << selector;
        // The outer ones of a selector come before it.
        const std::function<void(const QString&, QStringList&, QStringList)> collect =
            [&](const QString& name, QStringList& found, QStringList path) {
                path << name;
                selectorsOf[name].sort();
                for (const QString& selector : selectorsOf[name]) {
                    if (path.contains(selector) || found.contains(selector) || !description_.node(selector))
                        continue;
                    collect(selector, found, path);
                    found << selector;
                }
            };
        for (GenicamFeature& feature : description_.features_) {
            collect(feature.name, feature.selectors, {});
            for (const QString& selector : feature.selectors)
                description_.byName_[selector]->affects << feature.name;
        }
        for (GenicamFeature& feature : description_.features_) {
            feature.selects = feature.name.contains(selects) && !feature.affects.empty();
            feature.restorable &= !feature.selects;
        }
    }

    void findDependencies() {
        // For each node, the features whose value is kept in it.
        QHash<QString, std::vector<GenicamFeature*>> owners;
        for (GenicamFeature& feature : description_.features_)
            for (const XmlNode* link :
                 feature.writable() ? xml_.valueChain(feature.name) : std::vector<const XmlNode*>())
                owners[link->name].push_back(&feature);
        const auto ownersOf = [&](const QSet<QString>& inputs, const GenicamFeature& but) {
            std::set<GenicamFeature*> found;
            for (const QString& input : inputs)
                if (const auto entry = owners.constFind(input); entry != owners.end())
                    std::ranges::copy_if(*entry, std::inserter(found, found.end()),
                                         [&](const GenicamFeature* owner) { return owner != &but; });
            return found;
        };
        for (GenicamFeature& feature : description_.features_) {
            QStringList limits;
            for (const XmlNode* link : xml_.valueChain(feature.name))
                limits << link->texts("pMin") << link->texts("pMax") << link->texts("pInc");
            const QSet<QString> gates = xml_.gatesOf(feature.name);
            const QSet<QString> inputs = xml_.inputsOf({feature.name});
            for (GenicamFeature* owner : ownersOf(xml_.inputsOf(limits) + gates + inputs, feature))
                owner->affects << feature.name;
            for (GenicamFeature* owner : ownersOf(inputs, feature))
                if (feature.restorable && !feature.selectors.contains(owner->name))
                    owner->changes << feature.name;
            for (const GenicamFeature* owner : ownersOf(gates, feature))
                if (owner->restorable)
                    feature.gatedBy << owner->name;
        }
        // A camera moves the region with the binning, whether its description says so or not.
        for (GenicamFeature& feature : description_.features_) {
            if (feature.name.startsWith("Binning") || feature.name.startsWith("Decimation"))
                for (const FeatureName part : {Known::width, Known::height, Known::offsetX, Known::offsetY})
                    if (description_.node(part.text()))
                        for (QStringList* list : {&feature.affects, &feature.changes})
                            *list << part.text();
            feature.affects.removeDuplicates();
            feature.changes.removeDuplicates();
        }
    }

    /// Few descriptions say what an automatic control sets, so the names must tell.
    void findAutomatics() {
        for (GenicamFeature& control : description_.features_) {
            if (!control.name.endsWith("Auto") || std::ranges::count(control.choices, "Off", &Choice::name) == 0)
                continue;
            for (GenicamFeature& feature : description_.features_) {
                if (!feature.isNumber() || feature.name.contains("Auto") ||
                    !(feature.name.startsWith(control.name.left(4)) || feature.gatedBy.contains(control.name)))
                    continue;
                feature.automatics << control.name;
                if (!control.affects.contains(feature.name))
                    control.affects << feature.name;
                if (feature.restorable && !control.changes.contains(feature.name))
                    control.changes << feature.name;
            }
        }
    }

    /// Only a failure of the connection is passed on.
    template <class T>
    static Result<T> orElse(Result<T> result, T fallback) {
        return result || !concernsOneFeature(result.error()) ? result : fallback;
    }

    Result<bool> hasAll(const QStringList& names) {
        for (const QString& name : names) {
            LET_OR_RETURN(has, orElse(nodes_.map().implements(name), false));
            if (!has || !featureFor(name))
                return false;
        }
        return true;
    }

    /// Empty if the camera has none of them.
    Result<QString> firstOf(const QStringList& names) {
        for (const QString& name : names) {
            LET_OR_RETURN(has, hasAll({name}));
            if (has)
                return name;
        }
        return QString();
    }

    Result<QString> valueOfFirst(const QStringList& names) {
        LET_OR_RETURN(name, firstOf(names));
        return name.isEmpty() ? name : orElse(nodes_.map().read(name), QString());
    }

    Result<> findWhatIsLacking() {
        for (const FeatureName known : Known::ofPicture) {
            for (const QString& spelling : known.spellings()) {
                const Result<const GenicamFeature*> feature =
                    description_.node(spelling.section('[', 0, 0)) ? description_.own(spelling) : badInput({});
                if (!feature)
                    continue;
                LET_OR_RETURN(has, hasAll({(*feature)->node}));
                LET_OR_RETURN(choices,
                              (*feature)->selected.empty()
                                  ? QStringList()
                                  : orElse(nodes_.map().availableChoices((*feature)->selectors[0]), QStringList()));
                if (!has || (*feature)->level == Level::Hidden ||
                    (!(*feature)->selected.empty() && !choices.contains((*feature)->selected[0])))
                    description_.lacking_.insert(spelling);
            }
        }
        return {};
    }

    Result<> readIdentityAndSensor() {
        LET_OR_RETURN(vendor, valueOfFirst({"DeviceVendorName"}));
        LET_OR_RETURN(model, valueOfFirst({"DeviceModelName"}));
        description_.vendor = vendor.trimmed().isEmpty() ? xml_.attribute("VendorName") : vendor.simplified();
        description_.name = model.trimmed().isEmpty() ? xml_.attribute("ModelName") : model.simplified();
        description_.id += '-' + (description_.vendor + ' ' + description_.name)
                                     .toLower()
                                     .replace(QRegularExpression("[^a-z0-9]+"), " ")
                                     .trimmed()
                                     .replace(' ', '-')
                                     .left(80);
        LET_OR_RETURN(serialNumber, firstOf({"DeviceSerialNumber", "DeviceID"}));
        description_.serialNumberFeature = serialNumber;
        description_.identityNames = QStringList{"DeviceSerialNumber"};

        // The largest frame counts before the sensor, which may have pixels that are never sent.
        constexpr int longestSide = 65'000;
        const auto side = [&](const QString& name, const QString& offset, const QString& direction) -> Result<int> {
            LET_OR_RETURN(largest, valueOfFirst({name + "Max"}));
            LET_OR_RETURN(sensor, valueOfFirst({"Sensor" + name}));
            LET_OR_RETURN(limits, orElse(nodes_.map().limits(name), NodeLimits()));
            LET_OR_RETURN(start, valueOfFirst({offset}));
            LET_OR_RETURN(binning, valueOfFirst({"Binning" + direction}));
            LET_OR_RETURN(decimation, valueOfFirst({"Decimation" + direction}));
            const double sent = (largest.toInt() > 0 ? largest.toInt() : limits.max + start.toInt()) *
                                std::max(1, binning.toInt()) * std::max(1, decimation.toInt());
            return static_cast<int>(std::clamp<double>(
                sensor.toInt() > 0 && (sent <= 0 || sent > sensor.toInt()) ? sensor.toInt() : sent, 1, longestSide));
        };
        LET_OR_RETURN(width, side("Width", "OffsetX", "Horizontal"));
        LET_OR_RETURN(height, side("Height", "OffsetY", "Vertical"));
        description_.sensorSize = {width, height};
        return {};
    }

    Result<> findTable() {
        constexpr double mostSteps = 65'536;
        LET_OR_RETURN(has, hasAll({"LUTIndex", "LUTValue"}));
        if (!has)
            return {};
        LET_OR_RETURN(index, orElse(nodes_.map().limits("LUTIndex"), NodeLimits()));
        LET_OR_RETURN(value, orElse(nodes_.map().limits("LUTValue"), NodeLimits()));
        const double steps = std::floor((index.max - index.min) / std::max(index.step, 1.0)) + 1;
        if (index.min < 0 || index.max >= 16 * mostSteps || steps < 2 || steps > mostSteps || value.max < 1 ||
            value.max >= 16 * mostSteps)
            return {};
        // With every 8th entry in use, the last may be 4088 of 4096 inputs.
        const auto whole = static_cast<double>(std::bit_ceil(static_cast<unsigned>(index.max) + 1));
        const double inputs = whole - index.max <= index.step ? whole : index.max + 1;
        description_.tableShape = {static_cast<std::size_t>(steps), static_cast<int>(value.max), index.min / inputs,
                                   (index.min + (steps - 1) * index.step) / inputs};
        description_.tableIndex = {static_cast<qint64>(index.min), static_cast<qint64>(index.step)};
        LET_OR_RETURN(selects, hasAll({"LUTSelector"}));
        LET_OR_RETURN(channels,
                      selects ? orElse(nodes_.map().availableChoices("LUTSelector"), QStringList()) : QStringList());
        if (channels.size() > 1)
            description_.tableChannels = channels;
        ofAbilities_ << "LUTIndex"
                     << "LUTValue";
        return {};
    }

    Result<> findDefectScheme() {
        constexpr double mostSlots = 4096;
        LET_OR_RETURN(schemes, loadDefectSchemes());
        for (const DefectScheme& scheme : schemes) {
            LET_OR_RETURN(fits, hasAll(scheme.features()));
            if (!fits)
                continue;
            // An index may reach only as far as the list does, and a count may state no limit.
            LET_OR_RETURN(index, orElse(nodes_.map().limits(scheme.index), NodeLimits()));
            LET_OR_RETURN(count, scheme.count.isEmpty() ? NodeLimits()
                                                        : orElse(nodes_.map().limits(scheme.count), NodeLimits()));
            const bool countTells = count.max > 0 && count.max <= mostSlots;
            const bool indexTells = scheme.count.isEmpty() || !xml_.find(scheme.index)->text("Max").isEmpty();
            description_.defectSlots = static_cast<int>(std::clamp(countTells   ? count.max
                                                                   : indexTells ? index.max - index.min + 1
                                                                                : mostSlots,
                                                                   1.0, mostSlots));
            description_.defectScheme = scheme;
            LET_OR_RETURN(applies, hasAll({scheme.apply}));
            if (!applies)
                description_.defectScheme->apply.clear();
            ofAbilities_ << scheme.features();
            break;
        }
        return {};
    }

    Result<> findUserSets() {
        LET_OR_RETURN(loads, hasAll({"UserSetSelector", "UserSetLoad"}));
        LET_OR_RETURN(saves, hasAll({"UserSetSave"}));
        LET_OR_RETURN(sets,
                      loads ? orElse(nodes_.map().availableChoices("UserSetSelector"), QStringList()) : QStringList());
        LET_OR_RETURN(powerOn, firstOf(rules_.powerOnSet));
        description_.userSets = saves ? sets.filter(rules_.writableSets) : QStringList();
        description_.factorySet = sets.value(sets.indexOf(QRegularExpression("Default|Factory")));
        description_.powerOnSetFeature = powerOn;
        description_.powerOnMemory = description_.userSets.empty() ? PowerOnMemory::None : PowerOnMemory::Unreadable;
        return {};
    }

    void decideWhatIsCopied() {
        for (GenicamFeature& feature : description_.features_) {
            feature.restorable &= !ofAbilities_.contains(feature.name);
            feature.surroundsSets =
                feature.writable() && feature.type != FeatureType::Command && !feature.restorable &&
                (feature.selects ? feature.portable : rules_.keptAcrossLoads.match(feature.name).hasMatch());
            // A defect list is the unit's own.
            feature.portable &=
                !description_.defectScheme || !description_.defectScheme->features().contains(feature.name);
            // Streamable is no guide: some makers mark nothing, and some not even the exposure.
            feature.copied = feature.restorable && (feature.type != FeatureType::Text || feature.isAddress());
        }
        description_.selections_.clear();
    }

    GenicamDescription& description_;
    const GenicamRules& rules_;
    CameraNodes& nodes_;
    const GenicamXml& xml_;
    std::map<QString, bool> visited_;
    QStringList ofAbilities_; ///< The features through which the tables and the defect list are reached.
};

Result<std::shared_ptr<const GenicamDescription>> GenicamDescription::read(CameraNodes& nodes) {
    auto description = std::make_shared<GenicamDescription>();
    LET_OR_RETURN(rules, loadGenicamRules());
    description->rules = rules;
    description->xmlText = nodes.xml().text();
    RETURN_ON_ERROR(GenicamReader(*description, nodes).read());
    return description;
}

} // namespace camtune
