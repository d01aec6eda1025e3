// What every row of the table must do. A new type is tested here without a line being added.

#include "core/process/feature_types.h"

#include "core/io/import/import.h"
#include "core/io/text/language.h"
#include "core/process/feature_sizes.h"
#include "core/process/vocabulary.h"
#include "tests/core/process/deriving.h"

namespace rw::test {
namespace {

Feature featureOfRow(std::size_t row) {
    Feature feature{.id = "F", .type = static_cast<FeatureType>(row), .setups = {"+Z"}};
    const Feature usual{.diameter = 12,
                        .length = 60,
                        .width = 10,
                        .depth = 4,
                        .counterboreDiameter = 18,
                        .counterboreDepth = 2,
                        .endDiameter = 8,
                        .radius = 2,
                        .module = 2};
    for (const FeatureSize& size : featureSizes()) {
        if (useOf(feature.type, size.member) != SizeUse::Unused) {
            feature.*size.member = usual.*size.member;
        }
    }
    if (feature.type == FeatureType::Chamfer || feature.type == FeatureType::EndFace) {
        feature.width = 1;
    } else if (feature.type == FeatureType::CentreHole) {
        feature.diameter = 2.5;
    }
    return feature;
}

TEST(FeatureTypes, EachIsDerivedInTheStarterShop) {
    for (std::size_t row = 0; row < featureTypeTable().size(); ++row) {
        SCOPED_TRACE(featureTypeKeys[row]);
        EXPECT_TRUE(hasWord(surfaceWords(), featureTypeTable()[row].surface));
        EXPECT_FALSE(derived(partWith({featureOfRow(row)})).operations.empty());
    }
}

TEST(FeatureTypes, EachAsksForEverySizeThatItNeeds) {
    for (std::size_t row = 0; row < featureTypeTable().size(); ++row) {
        for (const SizeMember size : featureTypeTable()[row].required) {
            Feature feature = featureOfRow(row);
            (feature.*size).reset();
            const Message noun = std::ranges::find(featureSizes(), size, &FeatureSize::member)->noun;
            EXPECT_SAYS(reportOn(partWith({feature})), "its " + noun.text() + " is missing")
                << featureTypeKeys[row];
        }
    }
}

TEST(FeatureTypes, ASheetMayNameEachByItsKeyOrItsLabelInEitherLanguage) {
    for (std::size_t row = 0; row < featureTypeTable().size(); ++row) {
        const Message& label = featureTypeTable()[row].label;
        for (const std::string& name :
             {std::string(featureTypeKeys[row]), label.text(), label.text(chineseOf)}) {
            const ImportResult result =
                importItems({}, readImportBytes("Feature id,Type,Depth (mm)\nF," + name + ",5\n",
                                                QStringLiteral("features.csv")));
            ASSERT_EQ(result.project.features.size(), 1U) << name;
            EXPECT_EQ(result.project.features[0].type, static_cast<FeatureType>(row)) << name;
        }
    }
}

} // namespace
} // namespace rw::test
