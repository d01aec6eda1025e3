#include "core/io/import/tables/features_table.h"

#include "core/io/import/table_reader.h"
#include "core/io/import/table_writer.h"
#include "core/io/import/tables/references.h"
#include "core/io/import/tables/roughness.h"
#include "core/io/import/text/figures.h"
#include "core/model/input_limits.h"
#include "core/process/feature_types.h"

#include <algorithm>
#include <memory>

namespace rw {
namespace {

const std::vector<std::string_view>& featureTypeSpellings() {
    static const std::vector<std::string_view> spellings = [] {
        std::vector<std::string_view> all;
        std::ranges::transform(featureTypeTable(), std::back_inserter(all),
                               &FeatureTypeDescriptor::spellings);
        return all;
    }();
    return spellings;
}

/// All but the cells that need more than a plain reading.
void plainFeatureCells(RowCells& row, Feature& feature) {
    row.cell("length", feature.length);
    row.cell("width", feature.width);
    row.cell("depth", feature.depth);
    row.figure("quantity", feature.quantity, 1);
    row.cell("datum_order", feature.datumOrder);
    row.cell("main", feature.main);
    row.cell("blank_diameter", feature.blankDiameter);
    row.cell("counterbore_diameter", feature.counterboreDiameter);
    row.cell("counterbore_depth", feature.counterboreDepth);
    row.cell("pitch", feature.pitch);
    row.cell("corner_radius", feature.cornerRadius);
}

/// As a drawing has it, behind a letter or two: "H7", "IT7".
void readGrade(TableReader& table, std::optional<double>& value) {
    const std::string text = plainLower(table.text("grade"));
    const auto letters = std::ranges::find_if_not(text, isAsciiLetter) - text.begin();
    const auto figure = leadingFigure(text.substr(letters));
    // The class of a thread has its letter behind: "6H".
    if (figure && letters <= 2 && (figure->rest.empty() ? letters > 0 : isAmong(figure->rest, "h|级"))) {
        value = figure->value;
    } else {
        table.cell("grade", value);
    }
}

/// Also "M8" and "M16×1.5", which are in mm whatever the column's unit.
void readDiameter(TableReader& table, Feature& feature) {
    const std::string text = plainLower(table.text("diameter"));
    if (const auto size = text.starts_with('m') ? leadingFigure(text.substr(1)) : std::nullopt) {
        std::optional<Figure> pitch;
        for (const std::string_view times : {"x", "×", "*"}) {
            pitch = size->rest.starts_with(times) ? leadingFigure(size->rest.substr(times.size())) : pitch;
        }
        if (size->rest.empty() || (pitch && pitch->rest.empty())) {
            feature.diameter = size->value;
            feature.pitch = pitch ? std::optional(pitch->value) : std::nullopt;
            return;
        }
    }
    table.cell("diameter", feature.diameter);
}

/// Once every feature is known, turns the names in a row's `face` and `datums` into ids.
void resolveFeatureNames(ImportRun& run, int position, const ImportPlace& facePlace,
                         const ImportPlace& datumsPlace, const NameIndex& known) {
    std::vector<Feature>& features = run.project().features;
    const auto resolve = [&](std::string& name, const ImportPlace& place) {
        if (const int found = known.find(name); found != none) {
            name = features[found].id;
        } else if (!run.readsOwnWorkbook()) {
            run.error(place, Message::tr("there is no feature %1.").arg(excerptOf(name)));
        }
    };
    if (!features[position].face.empty()) {
        resolve(features[position].face, facePlace);
    }
    for (std::string& datum : features[position].datums) {
        resolve(datum, datumsPlace);
    }
}

void readFeatureRow(TableReader& table, Feature& feature, bool isNew, ResourceNames& setups) {
    table.cell("name", feature.name);
    if (const auto type = table.choice("type", featureTypeSpellings())) {
        feature.type = static_cast<FeatureType>(*type);
    } else if (isNew && meansNothing(table.text("type"))) {
        table.error("type", Message::tr("the feature needs a type, such as plane or through-hole."));
    }
    readDiameter(table, feature);
    plainFeatureCells(table, feature);
    readGrade(table, feature.grade);
    readRoughness(table, feature.roughness);
    if (std::vector<std::string> ids = setups.list("setups"); !ids.empty()) {
        feature.setups = std::move(ids);
    }
    if (!meansNothing(table.text("face"))) {
        table.cell("face", feature.face);
    }
    table.cell("datums", feature.datums);
}

void readFeatures(TableReader& table) {
    std::vector<Feature>& features = table.project().features;
    const std::size_t before = features.size();
    const NameIndex old(features);
    const auto all = std::make_shared<std::optional<NameIndex>>();
    ResourceNames setups(table, ResourceKind::Setup);
    std::unordered_map<std::string, int> rowOfId;
    while (table.nextRow()) {
        const std::string id = table.requiredText("id");
        const int found = table.run().readsOwnWorkbook() ? old.exactly(id) : old.find(id);
        if (id.empty() || (found == none && !table.within(features.size() + 1, limits::features))) {
            continue;
        }
        if (!rowOfId.emplace(id, table.place().row).second) {
            table.error("id",
                        Message::tr("%1 is already in row %2.").arg(excerptOf(id)).arg(rowOfId[id] + 1));
            continue;
        }
        const int position = found == none ? static_cast<int>(features.size()) : found;
        readFeatureRow(table, found == none ? features.emplace_back(Feature{id}) : features[found],
                       found == none, setups);
        table.run().gives(table.place().item, features[position].id);
        table.run().defer(
            [&run = table.run(), position, face = table.place("face"), datums = table.place("datums"), all] {
                resolveFeatureNames(run, position, face, datums,
                                    *all ? **all : all->emplace(run.project().features));
            });
    }
    table.summariseCounts(features.size() - before, rowOfId.size());
    setups.reportCreated();
}

void writeFeatureRow(TableWriter& table, Feature feature) {
    table.addRow();
    table.put("id", feature.id);
    table.put("name", feature.name);
    table.put("type", featureTypeKeys[static_cast<int>(feature.type)]);
    table.cell("diameter", feature.diameter);
    plainFeatureCells(table, feature);
    table.cell("grade", feature.grade);
    table.cell("roughness", feature.roughness);
    table.cell("setups", feature.setups);
    table.cell("face", feature.face);
    table.cell("datums", feature.datums);
}

} // namespace

TableKind featuresTable() {
    return {"features",
            Message::tr("Features"),
            "feature|surface|特征|特徵|表面",
            {{"id", Message::tr("Feature"), Quantity::Text,
              "feature id|feature no|特征编号|特征号|特征代号|~id|feature|~code|~no|~编号|~代号|~序号|"
              "特征|feature name|特征名称|~name|~名称",
              true},
             {"name", Message::tr("Name"), Quantity::Text,
              "feature name|特征名称|name|名称|feature|特征|description|说明|描述"},
             {"type", Message::tr("Type"), Quantity::Text, "feature type|特征类型|kind|类型|种类|类别", true},
             {"diameter", Message::tr("Diameter"), Quantity::Length, "dia|d|ø|φ|直径|孔径"},
             {"length", Message::tr("Length"), Quantity::Length, "l|长度|长"},
             {"width", Message::tr("Width"), Quantity::Length, "w|宽度|宽"},
             {"depth", Message::tr("Depth"), Quantity::Length, "stock|深度|深|余量"},
             {"quantity", Message::tr("Quantity"), Quantity::Number, "qty|count|数量|个数"},
             {"grade", Message::tr("IT grade"), Quantity::Number,
              "it|tolerance grade|tolerance|公差等级|精度等级|精度|公差"},
             {"roughness", Message::tr("Ra"), Quantity::Number,
              "ra µm|ra μm|ra um|roughness µm|roughness um|roughness ra|surface roughness|粗糙度|"
              "表面粗糙度|粗糙度ra|roughness|surface finish|finish|rz|roughness rz|粗糙度rz|rauheit"},
             {"setups", Message::tr("Setups"), Quantity::List, "setup|tad|装夹|装夹方式|可选装夹|进刀方向"},
             {"face", Message::tr("Lies on"), Quantity::Text, "on face|parent|所在面|所在表面|依附面"},
             {"datums", Message::tr("Datums"), Quantity::List, "datum|located from|基准|定位基准|参考基准"},
             {"datum_order", Message::tr("Datum order"), Quantity::Number, "基准顺序|基准次序"},
             {"main", Message::tr("Main surface"), Quantity::Flag, "主要表面|主表面|主要"},
             {"blank_diameter", Message::tr("Blank diameter"), Quantity::Length, "blank ø|blank|毛坯直径"},
             {"counterbore_diameter", Message::tr("Counterbore diameter"), Quantity::Length,
              "counterbore ø|counterbore|沉孔直径"},
             {"counterbore_depth", Message::tr("Counterbore depth"), Quantity::Length, "沉孔深度"},
             {"pitch", Message::tr("Pitch"), Quantity::Length, "thread pitch|螺距"},
             {"corner_radius", Message::tr("Corner radius"), Quantity::Length, "圆角半径|圆角"},
             unitField()},
            readFeatures,
            [](const Project& project, TableWriter& table) {
                for (const Feature& feature : project.features) {
                    writeFeatureRow(table, feature);
                }
            }};
}

} // namespace rw
