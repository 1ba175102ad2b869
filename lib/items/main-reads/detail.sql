select
  "i0"."id",
  "i0"."name",
  "i0"."summary",
  "i0"."description",
  "i0"."reference",
  "i0"."date_text",
  "i0"."year",
  "i0"."year_end",
  "i0"."country_id",
  array(
    select
      topic.name
    from
      unnest(i0.topic_ids) with ordinality as link (id, position)
      join topic using (id)
    order by
      link.position
  ) as "topics",
  "i0"."price_amount",
  "i0"."price_currency",
  "i0"."quantity",
  (
    select
      json_build_object(
        'rotation',
        rotation,
        'image',
        json_build_object('hash', hash, 'width', width, 'height', height)
      )
    from
      item_image
      join image on image.id = image_id
    where
      item_id = i0.id
      and position = 0
  ) as "cover",
  (
    i0.custom - array(
      select
        key
      from
        custom_field
      where
        collection_id = i0.collection_id
        and deleted_at is not null
    )
  ) as "shown_custom",
  "i0"."version",
  "c1"."id" as "c1__id",
  "c1"."name" as "c1__name",
  "c1"."code" as "c1__code",
  "i2"."item_id" as "i2__item_id",
  "i2"."position" as "i2__position",
  "i2"."image_id" as "i2__image_id",
  "i2"."file_name" as "i2__file_name",
  "i2"."rotation" as "i2__rotation",
  "i3"."id" as "i3__id",
  "i3"."hash" as "i3__hash",
  "i3"."width" as "i3__width",
  "i3"."height" as "i3__height"
from
  "item" as "i0"
  left join "country" as "c1" on "i0"."country_id" = "c1"."id"
  left join (
    "item_image" as "i2"
    inner join "image" as "i3" on "i2"."image_id" = "i3"."id"
  ) on "i0"."id" = "i2"."item_id"
  inner join "collection" as "c4" on "i0"."collection_id" = "c4"."id"
where
  "i0"."id" = 1
  and "i0"."deleted_at" is null
  and "c4"."deleted_at" is null
order by
  "i2"."position" asc;
