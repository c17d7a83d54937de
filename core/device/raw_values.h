#pragma once

#include "core/defects/defect_map.h"
#include "core/tone/gamma_table.h"

#include <map>
#include <set>

namespace camtune {

/// A camera's state in its driver's own terms, such as registers, each by a name and with a TOML value. Unlike
/// features, they bring a state back exactly. An empty value stands for one that is not known.
using RawValues = std::map<QString, QString>;
using RawKeys = std::set<QString>;

/// For each raw value, the bits of it that are meant. Only registers are ever meant in part.
using RawBits = std::map<QString, std::uint32_t>;
constexpr std::uint32_t allBits = 0xFFFF'FFFF;
RawBits wholly(const RawKeys& keys);

/// Selectors and their values, the outermost first.
using Selection = std::vector<std::pair<QString, QString>>;

/// A gamma table has the key of its channel, unless its steps are registers.
QString tableKey(const QString& channel = {});
QString channelOf(const QString& tableKey);
inline const QString defectsKey = "defects";
inline const QString flatKey = "flat field";
/// Its value is never known. It stands for changes that the description does not list, or that cannot be read.
inline const QString unlistedKey = "unlisted";
/// These hold the name of the user set, the saved gamma table and the flat-field bank that the camera starts with.
inline const QString powerOnSetKey = "power-on set";
inline const QString powerOnTableKey = "power-on table";
inline const QString powerOnFlatKey = "power-on flat field";
/// Their value in a journal, while it is still being found out which set that was.
inline const QString unknownChoice = "\"?\"";

enum class KeyKind { Setting, GammaTable, Defects, FlatField, PowerOnChoice };
KeyKind kindOfKey(const QString& key);
RawValues valuesOfKind(RawValues values, KeyKind kind);
RawValues withoutKind(RawValues values, KeyKind kind);

/// The same keys, with values that are not known.
RawValues unknownValues(const RawKeys& keys);

/// The text inside a raw value that is a TOML string.
QString unquoted(const QString& value);

QString rawOf(const GammaTable& table);
Result<GammaTable> tableIn(const QString& value, const TableShape& shape);
QString rawOf(const DefectEntries& entries);
Result<DefectEntries> defectsIn(const QString& value);

} // namespace camtune
