select
  "i0"."id",
  "i0"."name",
  "i0"."summary",
  "i0"."description",
  "i0"."reference",
  "i0"."date_text",
  "i0"."year",
  "i0"."year_end",
  (
    select
      name
    from
      country
    where
      id = i0.country_id
  ) as "country_name",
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
      code
    from
      country
    where
      id = i0.country_id
  ) as "country_code",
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
  "i1"."item_id" as "i1__item_id",
  "i1"."position" as "i1__position",
  "i1"."image_id" as "i1__image_id",
  "i1"."file_name" as "i1__file_name",
  "i1"."rotation" as "i1__rotation",
  "i2"."id" as "i2__id",
  "i2"."hash" as "i2__hash",
  "i2"."width" as "i2__width",
  "i2"."height" as "i2__height"
from
  "item" as "i0"
  left join (
    "item_image" as "i1"
    inner join "image" as "i2" on "i1"."image_id" = "i2"."id"
  ) on "i0"."id" = "i1"."item_id"
  inner join "collection" as "c3" on "i0"."collection_id" = "c3"."id"
where
  "i0"."id" = 1
  and "i0"."deleted_at" is null
  and "c3"."deleted_at" is null
order by
  "i1"."position" asc;
