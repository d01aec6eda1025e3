#include "core/io/import/tables/features_table.h"

#include "core/io/import/table_reader.h"
#include "core/io/import/table_writer.h"
#include "core/io/import/tables/drawing_cells.h"
#include "core/io/import/tables/references.h"
#include "core/io/import/tables/roughness.h"
#include "core/model/input_limits.h"
#include "core/process/drawing/tolerance_callouts.h"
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
    row.cell("depth", feature.depth);
    row.figure("quantity", feature.quantity, 1);
    row.cell("datum_order", feature.datumOrder);
    row.cell("main", feature.main);
    row.cell("blank_diameter", feature.blankDiameter);
    row.cell("counterbore_diameter", feature.counterboreDiameter);
    row.cell("counterbore_depth", feature.counterboreDepth);
    row.cell("pitch", feature.pitch);
    row.cell("corner_radius", feature.cornerRadius);
    row.cell("end_diameter", feature.endDiameter);
    row.cell("radius", feature.radius);
    row.cell("teeth", feature.teeth);
    row.cell("internal", feature.internal);
}

/// Once every feature is known, turns the names in a row's `face`, `datums` and `tolerances` into ids.
void resolveFeatureNames(ImportRun& run, int position, const ImportPlace& facePlace,
                         const ImportPlace& datumsPlace, const ImportPlace& tolerancesPlace,
                         const NameIndex& known) {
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
    try {
        resolveDatums(features[position].tolerances, [&](const std::string& name) {
            const int found = known.find(name);
            return found == none ? std::nullopt : std::optional(features[found].id);
        });
    } catch (const InputError& error) {
        if (!run.readsOwnWorkbook()) {
            run.error(tolerancesPlace, error.messages().front());
        }
    }
}

void readFeatureRow(TableReader& table, Feature& feature, bool isNew, ResourceNames& setups) {
    table.cell("name", feature.name);
    if (const auto type = table.choice("type", featureTypeSpellings())) {
        feature.type = static_cast<FeatureType>(*type);
    } else if (isNew && meansNothing(table.text("type"))) {
        table.error("type", Message::tr("the feature needs a type, such as plane or through-hole."));
    }
    readDrawingCells(table, feature);
    table.cell("length", feature.length);
    plainFeatureCells(table, feature);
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
        table.run().defer([&run = table.run(), position, face = table.place("face"),
                           datums = table.place("datums"), tolerances = table.place("tolerances"), all] {
            resolveFeatureNames(run, position, face, datums, tolerances,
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
    table.cell("length", feature.length);
    table.cell("width", feature.width);
    plainFeatureCells(table, feature);
    table.cell("grade", feature.grade);
    table.cell("roughness", feature.roughness);
    table.cell("setups", feature.setups);
    table.cell("face", feature.face);
    table.cell("datums", feature.datums);
    writeDrawingCells(table, feature);
}

} // namespace

TableKind featuresTable() {
    return {
        "features",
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
         {"fit", Message::tr("Fit or limits"), Quantity::Length,
          "limits|deviations|tolerance class|fit class|size "
          "tolerance|配合|公差带|公差带代号|公差代号|极限偏差|偏差|尺寸公差"},
         {"upper", Message::tr("Upper deviation"), Quantity::Length,
          "upper limit deviation|上偏差|上极限偏差"},
         {"lower", Message::tr("Lower deviation"), Quantity::Length,
          "lower limit deviation|下偏差|下极限偏差"},
         {"tolerances", Message::tr("Geometric tolerances"), Quantity::Length,
          "geometric tolerance|gd&t|形位公差|几何公差|幾何公差|位置公差"},
         commonField({"origin", Message::tr("Origin"), Quantity::Length, "position|location|原点|位置|坐标"}),
         commonField({"origin_x", Message::tr("Origin X"), Quantity::Length, "x|x坐标"}),
         commonField({"origin_y", Message::tr("Origin Y"), Quantity::Length, "y|y坐标"}),
         commonField({"origin_z", Message::tr("Origin Z"), Quantity::Length, "z|z坐标"}),
         commonField(
             {"axis", Message::tr("Axis"), Quantity::Text, "direction|normal|轴向|轴线方向|方向|法向"}),
         commonField({"thread", Message::tr("Thread"), Quantity::Text,
                      "thread name|thread size|螺纹|螺紋|螺纹规格|螺纹代号"}),
         commonField(
             {"end_diameter", Message::tr("End diameter"), Quantity::Length, "end ø|末端直径|小端直径"}),
         commonField({"angle", Message::tr("Angle"), Quantity::Number, "included angle|角度|锥角"}),
         commonField({"radius", Message::tr("Radius"), Quantity::Length, "r|半径"}),
         commonField({"module", Message::tr("Module"), Quantity::Number, "模数|模數"}),
         commonField({"teeth", Message::tr("Teeth"), Quantity::Number, "number of teeth|齿数"}),
         commonField({"area", Message::tr("Area"), Quantity::Number, "面积|面積"}),
         commonField({"internal", Message::tr("Internal"), Quantity::Flag, "in a bore|内部|内表面"}),
         unitField()},
        readFeatures,
        [](const Project& project, TableWriter& table) {
            for (const Feature& feature : project.features) {
                writeFeatureRow(table, feature);
            }
        }};
}

} // namespace rw
