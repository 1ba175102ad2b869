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
  (
    select
      code
    from
      country
    where
      id = i0.country_id
  ) as "country_code",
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
  "images"."item_id" as "images__item_id",
  "images"."position" as "images__position",
  "images"."file_name" as "images__file_name",
  "images"."rotation" as "images__rotation",
  "image"."id" as "image__id",
  "image"."hash" as "image__hash",
  "image"."width" as "image__width",
  "image"."height" as "image__height"
from
  "item" as "i0"
  left join "item_image" as "images" on "i0"."id" = "images"."item_id"
  left join "image" as "image" on "images"."image_id" = "image"."id"
  inner join "collection" as "c1" on "i0"."collection_id" = "c1"."id"
where
  "i0"."id" = 1
  and "i0"."deleted_at" is null
  and "c1"."deleted_at" is null;
